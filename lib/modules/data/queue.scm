;;;; Racket's `data/queue`: mutable first-in, first-out queues.

(provide make-queue queue? enqueue! dequeue! queue-empty? non-empty-queue? queue-length queue->list
         in-queue)

;;; (queue? value)
;;; Whether the value is a queue.
(define-record-type (queue #:opaque) (queue-of items) queue? [items queue-items])

;;; (make-queue)
;;; An empty queue.
(define (make-queue) (queue-of (%make-queue)))

;;; (enqueue! queue item)
;;; Adds the item at the back.
(define (enqueue! queue item) (%enqueue! (queue-items queue) item))

;;; (dequeue! queue)
;;; Takes the item at the front.
(define (dequeue! queue)
  (if (queue-empty? queue)
      (%complain 'dequeue! "the queue is empty")
      (%dequeue! (queue-items queue))))

;;; (queue-empty? queue)
;;; Whether it has no items.
(define (queue-empty? queue) (%queue-empty? (queue-items queue)))

;;; (non-empty-queue? value)
;;; Whether the value is a queue with an item.
(define (non-empty-queue? value) (and (queue? value) (not (queue-empty? value))))

;;; (queue->list queue)
;;; The items, from the front.
(define (queue->list queue) (list-copy (car (queue-items queue))))

;;; (queue-length queue)
;;; The number of items.
(define (queue-length queue) (length (car (queue-items queue))))

;;; (in-queue queue)
;;; A sequence of the items.
(define in-queue queue->list)
