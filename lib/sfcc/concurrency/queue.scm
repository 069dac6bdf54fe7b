;;;; First-in, first-out queues: a pair of a list and that list's last pair.

#lang sfcc/base
(provide (internal-out %make-queue %queue-empty? %enqueue! %dequeue!))

(define (%make-queue) (cons '() '()))

(define (%queue-empty? queue) (null? (car queue)))

(define (%enqueue! queue item)
  (let ([end (list item)])
    (if (%queue-empty? queue) (set-car! queue end) (set-cdr! (cdr queue) end))
    (set-cdr! queue end)))

(define (%dequeue! queue)
  (let ([front (car queue)])
    (set-car! queue (cdr front))
    (when (%queue-empty? queue) (set-cdr! queue '()))
    (car front)))
