;;;; First-in, first-out queues: a pair of a list and that list's last pair.

#lang sfcc/base
(provide (internal-out make-fifo fifo-empty? fifo-items fifo-add! fifo-take! fifo-keep!))

(define (make-fifo) (cons '() '()))

(define (fifo-items queue) (car queue))

(define (fifo-empty? queue) (null? (car queue)))

(define (fifo-add! queue item)
  (let ([end (cons item '())])
    (if (fifo-empty? queue) (set-car! queue end) (set-cdr! (cdr queue) end))
    (set-cdr! queue end)))

(define (fifo-take! queue)
  (let ([front (car queue)])
    (set-car! queue (cdr front))
    (when (fifo-empty? queue) (set-cdr! queue '()))
    (car front)))

;; Removes the items that fail the test, and gives how many are left.
(define (fifo-keep! queue keep?)
  (let ([items (fifo-items queue)])
    (set-car! queue '())
    (set-cdr! queue '())
    (let loop ([items items] [count 0])
      (cond [(null? items) count]
            [(keep? (car items)) (fifo-add! queue (car items)) (loop (cdr items) (+ count 1))]
            [else (loop (cdr items) count)]))))
