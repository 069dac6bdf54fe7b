;;;; Racket's `data/queue`: mutable first-in, first-out queues.

#lang sfcc/base
(require sfcc/primitives)
(provide queue? make-queue queue-length queue-empty? non-empty-queue? enqueue! enqueue-front!
         dequeue! queue-filter! queue->list in-queue)

;;; (queue? value)
;;; Whether the value is a queue.
(define-record-type (queue #:properties (list (cons 'sequence queue->list)))
  (queue-of front back count)
  queue?
  [front front set-front!]
  [back back set-back!]
  [count count set-count!])

;;; (make-queue)
;;; An empty queue.
(define (make-queue) (queue-of '() '() 0))

;;; (queue-length queue)
;;; The number of items.
(define (queue-length queue) (count queue))

;;; (queue-empty? queue)
;;; Whether it has no items.
(define (queue-empty? queue) (= (count queue) 0))

;;; (non-empty-queue? value)
;;; Whether the value is a queue with an item.
(define (non-empty-queue? value) (and (queue? value) (not (queue-empty? value))))

;;; (enqueue! queue item)
;;; Adds the item at the back.
(define (enqueue! queue item)
  (set-back! queue (cons item (back queue)))
  (set-count! queue (+ (count queue) 1)))

;;; (enqueue-front! queue item)
;;; Adds the item at the front.
(define (enqueue-front! queue item)
  (set-front! queue (cons item (front queue)))
  (set-count! queue (+ (count queue) 1)))

(define (refill! queue items)
  (set-front! queue items)
  (set-back! queue '())
  (set-count! queue (length items)))

;;; (dequeue! queue)
;;; Takes the item at the front.
(define (dequeue! queue)
  (when (queue-empty? queue) (%complain 'dequeue! "the queue is empty"))
  (when (null? (front queue)) (refill! queue (queue->list queue)))
  (let ([items (front queue)])
    (set-front! queue (cdr items))
    (set-count! queue (- (count queue) 1))
    (car items)))

;;; (queue-filter! queue keep?)
;;; Keeps only the items that pass `keep?`.
(define (queue-filter! queue keep?) (refill! queue (filter keep? (queue->list queue))))

;;; (queue->list queue)
;;; The items, from the front.
(define (queue->list queue) (append (front queue) (reverse (back queue))))

;;; (in-queue queue)
;;; A sequence of the items.
(define in-queue queue->list)
