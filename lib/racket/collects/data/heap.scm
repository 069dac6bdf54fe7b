;;;; Racket's `data/heap`: mutable binary heaps, in which each item is no greater than its children.

#lang sfcc/base
(require sfcc/primitives sfcc/data/checks racket/private/for racket/private/sequences)
(provide heap? make-heap heap-count heap-add! heap-add-all! heap-min heap-remove-min! heap-remove!
         heap-remove-eq! heap-copy vector->heap in-heap/consume! in-heap heap->vector heap-sort!)

;;; (heap? value)
;;; Whether the value is a heap.
(define-record-type (heap #:opaque) (heap-of items size order) heap?
  [items items set-items!]
  [size size set-size!]
  [order order])

;;; (make-heap <=?)
;;; An empty heap that is ordered by `<=?`.
;;;   (let ([heap (make-heap <=)]) (heap-add! heap 3 1 2) (heap-min heap))  ; => 1
(define (make-heap <=?)
  (%check-procedure 'make-heap <=?)
  (heap-of (make-vector 4 #f) 0 <=?))

;;; (heap-count heap)
;;; The number of items.
(define (heap-count heap) (size heap))

(define (in-order? heap i j) ((order heap) (vector-ref (items heap) i) (vector-ref (items heap) j)))

(define (raise! heap index)
  (let ([parent (quotient (- index 1) 2)])
    (unless (or (= index 0) (in-order? heap parent index))
      (vector-swap! (items heap) parent index)
      (raise! heap parent))))

(define (sink! heap index)
  (let* ([left (+ (* 2 index) 1)] [right (+ left 1)])
    (when (< left (size heap))
      (let ([child (if (or (= right (size heap)) (in-order? heap left right)) left right)])
        (unless (in-order? heap index child)
          (vector-swap! (items heap) index child)
          (sink! heap child))))))

(define (add! heap item)
  (let ([index (size heap)])
    (when (= index (vector-length (items heap)))
      (set-items! heap (vector-grow (items heap) (* 2 (+ index 1)))))
    (vector-set! (items heap) index item)
    (set-size! heap (+ index 1))
    (raise! heap index)))

(define (remove-at! heap index)
  (let ([last (- (size heap) 1)])
    (vector-swap! (items heap) index last)
    (vector-set! (items heap) last #f)
    (set-size! heap last)
    (when (< index last)
      (sink! heap index)
      (raise! heap index))))

;;; (heap-add! heap item ...)
;;; Adds the items.
(define (heap-add! heap . new) (for-each (lambda (item) (add! heap item)) new))

;;; (heap-add-all! heap items)
;;; Adds the items of a list, a vector or another heap.
(define (heap-add-all! heap new)
  (for ([item (if (heap? new) (vector-copy (items new) 0 (size new)) new)]) (add! heap item)))

(define (check-filled who heap) (when (= (size heap) 0) (%complain who "empty heap")))

;;; (heap-min heap)
;;; The least item.
(define (heap-min heap)
  (check-filled 'heap-min heap)
  (vector-ref (items heap) 0))

;;; (heap-remove-min! heap)
;;; Takes out the least item.
(define (heap-remove-min! heap)
  (check-filled 'heap-remove-min! heap)
  (remove-at! heap 0))

;;; (heap-remove! heap item #:same? same?)
;;; Takes out one such item, and says whether there was one.
(define (heap-remove! heap item #:same? [same? equal?])
  (for/or ([index (in-range (size heap))] #:when (same? item (vector-ref (items heap) index)))
    (remove-at! heap index)
    #t))

;;; (heap-remove-eq! heap item)
;;; Like `heap-remove!`, comparing by `eq?`.
(define (heap-remove-eq! heap item) (heap-remove! heap item #:same? eq?))

;;; (heap-copy heap)
;;; A new heap with the same items and order.
(define (heap-copy heap) (heap-of (vector-copy (items heap)) (size heap) (order heap)))

;;; (vector->heap <=? vector)
;;; A heap of the vector's elements.
(define (vector->heap <=? vector)
  (let ([heap (heap-of (vector-copy vector) (vector-length vector) <=?)])
    (for ([index (in-range (- (size heap) 1) -1 -1)]) (sink! heap index))
    heap))

;;; (in-heap/consume! heap)
;;; A sequence of the items from the least, which takes each out when it moves on to the next.
(define (in-heap/consume! heap)
  (make-do-sequence
   (lambda ()
     (values heap-min
             (lambda (heap) (heap-remove-min! heap) heap)
             heap
             (lambda (heap) (> (size heap) 0))
             #f
             #f))))

;;; (in-heap heap)
;;; A sequence of the items from the least.
(define (in-heap heap) (in-heap/consume! (heap-copy heap)))

;;; (heap->vector heap)
;;; A vector of the items from the least.
(define (heap->vector heap) (for/vector ([item (in-heap heap)]) item))

;;; (heap-sort! vector <=?)
;;; Sorts the vector in place.
(define (heap-sort! vector <=?) (vector-copy! vector 0 (heap->vector (vector->heap <=? vector))))
