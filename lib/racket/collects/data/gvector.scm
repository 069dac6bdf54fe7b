;;;; Racket's `data/gvector`: vectors that grow and shrink.

#lang sfcc/base
(require sfcc/primitives sfcc/data/checks racket/private/loop racket/private/sequences)
(provide gvector? make-gvector vector->gvector list->gvector gvector gvector-count gvector-ref
         gvector-insert! gvector-add! gvector-set! gvector-remove! gvector-remove-last!
         gvector->vector gvector->list in-gvector for/gvector for*/gvector)

;;; (gvector? value)
;;; Whether the value is a growable vector.
(define-record-type (growable #:properties (list (cons 'sequence in-gvector)))
  (gvector-of items size)
  gvector?
  [items items set-items!]
  [size size set-size!])

;;; (make-gvector #:capacity capacity)
;;; An empty growable vector, with room for so many elements.
(define (make-gvector #:capacity [capacity 10]) (gvector-of (make-vector capacity #f) 0))

;;; (vector->gvector vector)
;;; A growable vector of the elements.
(define (vector->gvector vector) (gvector-of (vector-copy vector) (vector-length vector)))

;;; (list->gvector list)
;;; A growable vector of the elements.
(define (list->gvector elements) (vector->gvector (list->vector elements)))

;;; (gvector value ...)
;;; A growable vector of the arguments.
;;;   (let ([v (gvector 1)]) (gvector-add! v 2 3) (gvector->list v))  ; => (1 2 3)
(define (gvector . elements) (list->gvector elements))

;;; (gvector-count gvector)
;;; The number of elements.
(define (gvector-count gvector) (size gvector))

(define (out-of-range who index) (%complain who "index out of range\n  index: ~e" index))

;;; (gvector-ref gvector index [default])
;;; The element at an index, or else the default, which is called if it is a procedure.
(define (gvector-ref gvector index [default %absent])
  (cond [(< index (size gvector)) (vector-ref (items gvector) index)]
        [(eq? default %absent) (out-of-range 'gvector-ref index)]
        [else (if (procedure? default) (default) default)]))

;;; (gvector-insert! gvector index value)
;;; Adds an element at an index, and moves those from there on up.
(define (gvector-insert! gvector index value)
  (let ([end (size gvector)])
    (unless (<= 0 index end) (out-of-range 'gvector-insert! index))
    (when (= end (vector-length (items gvector)))
      (set-items! gvector (vector-grow (items gvector) (* 2 (+ end 1)))))
    (vector-copy! (items gvector) (+ index 1) (items gvector) index end)
    (vector-set! (items gvector) index value)
    (set-size! gvector (+ end 1))))

;;; (gvector-add! gvector value ...)
;;; Adds elements at the end.
(define (gvector-add! gvector . new)
  (for-each (lambda (value) (gvector-insert! gvector (size gvector) value)) new))

;;; (gvector-set! gvector index value)
;;; Replaces the element at an index, or adds one if that is the end.
(define (gvector-set! gvector index value)
  (cond [(< index (size gvector)) (vector-set! (items gvector) index value)]
        [(= index (size gvector)) (gvector-add! gvector value)]
        [else (out-of-range 'gvector-set! index)]))

;;; (gvector-remove! gvector index)
;;; Takes out the element at an index, and moves those after it down.
(define (gvector-remove! gvector index)
  (let ([end (size gvector)])
    (unless (< -1 index end) (out-of-range 'gvector-remove! index))
    (vector-copy! (items gvector) index (items gvector) (+ index 1) end)
    (vector-set! (items gvector) (- end 1) #f)
    (set-size! gvector (- end 1))))

;;; (gvector-remove-last! gvector)
;;; Takes out the last element, and gives it.
(define (gvector-remove-last! gvector)
  (when (= (size gvector) 0) (%complain 'gvector-remove-last! "empty"))
  (let ([last (- (size gvector) 1)])
    (begin0 (gvector-ref gvector last) (gvector-remove! gvector last))))

;;; (gvector->vector gvector)
;;; A vector of the elements.
(define (gvector->vector gvector) (vector-copy (items gvector) 0 (size gvector)))

;;; (gvector->list gvector)
;;; A list of the elements.
(define (gvector->list gvector) (vector->list (items gvector) 0 (size gvector)))

;;; (in-gvector gvector)
;;; A sequence of the elements, with any that are added during the walk.
(define (in-gvector gvector)
  (make-do-sequence
   (lambda ()
     (values (lambda (index) (gvector-ref gvector index))
             add1
             0
             (lambda (index) (< index (size gvector)))
             #f
             #f))))

;;; (for/gvector (clause ...) body ...)
;;; Like `for/list`, but makes a growable vector, of all the values of each turn.
(define-syntax-rule (for/gvector clauses body ...)
  (%loop ([all '()]) (items (append-reverse items all)) #f (list->gvector (reverse all))
         clauses body ...))

;;; (for*/gvector (clause ...) body ...)
;;; Like `for/gvector`, with nested clauses.
(define-syntax-rule (for*/gvector clauses body ...) (for/gvector (#:nested . clauses) body ...))
