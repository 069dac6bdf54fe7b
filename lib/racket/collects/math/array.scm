;;;; The core of Racket's `math/array`, on which matrices are built. Every array is strict.

#lang sfcc/base
(require sfcc/primitives sfcc/data/checks sfcc/data/lists sfcc/data/procedures racket/private/for
         racket/private/sequence-operations racket/private/sequences
         racket/private/struct-properties racket/variants/numbers)
(provide array? mutable-array? array-shape array-ref array-set! array->mutable-array array->list
         array->list* ::
         (internal-out %array %mutable-array %array-items %array? %array-shape %slice-indices))

;; `equal?` must not see which arrays are mutable, so the two kinds differ only to `eq?`.
(define fixed (list 'array))
(define changeable (list 'array))

(define (write-array array port mode)
  (write-string (if (mutable-array? array) "(mutable-array " "(array ") port)
  (let show ([part (array->list* array)] [depth (vector-length (array-shape array))])
    (cond [(> depth 0)
           (write-string "#[" port)
           (for ([item part] [index (in-naturals)])
             (when (> index 0) (write-string " " port))
             (show item (- depth 1)))
           (write-string "]" port)]
          [else ((case mode [(#t) write] [(#f) display] [else print]) part port)]))
  (write-string ")" port))

(define type
  (%make-record-type 'array #f '(shape items kind) 'transparent
                     (list (%property-entry prop:custom-write write-array 0)
                           (%property-entry prop:custom-print-quotable 'never 0))))

;; `items` is a vector, in which the last axis runs fastest.
(define (%array shape items) (%record type shape items fixed))
(define (%mutable-array shape items) (%record type shape items changeable))
(define (%array-items array) (%record-ref array type 1))

;; Elsewhere in the library, the public names mean Guile's arrays.
(define (%array? value) (array? value))
(define (%array-shape array) (array-shape array))

;;; (array? value)
;;; Whether the value is an array.
(define (array? value) (%record-of? value type))

;;; (mutable-array? value)
;;; Whether the value is an array that `array-set!` can change.
(define (mutable-array? value) (and (array? value) (eq? (%record-ref value type 2) changeable)))

;;; (array-shape array)
;;; A vector of the length of each axis.
(define (array-shape array)
  (%check 'array-shape array? "array?" array)
  (vector-copy (%record-ref array type 0)))

(define (offset who array indices)
  (define shape (%record-ref array type 0))
  (unless (and (vector? indices)
               (= (vector-length indices) (vector-length shape))
               (for/and ([index indices] [size shape])
                 (and (exact-integer? index) (< -1 index size))))
    (%complain who "expected indexes for shape ~e; given ~e" shape indices))
  (for/fold ([offset 0]) ([index indices] [size shape]) (+ (* offset size) index)))

;;; (array-ref array indices)
;;; The element at a vector of indices.
(define (array-ref array indices)
  (%check 'array-ref array? "array?" array)
  (vector-ref (%array-items array) (offset 'array-ref array indices)))

;;; (array-set! array indices value)
;;; Changes an element of a mutable array.
(define (array-set! array indices value)
  (%check 'array-set! mutable-array? "mutable-array?" array)
  (vector-set! (%array-items array) (offset 'array-set! array indices) value))

;;; (array->mutable-array array)
;;; A copy that can be changed.
(define (array->mutable-array array)
  (%mutable-array (array-shape array) (vector-copy (%array-items array))))

;;; (array->list array)
;;; The elements in one list.
(define (array->list array) (vector->list (%array-items array)))

;;; (array->list* array)
;;; The elements in lists, nested as deep as there are axes.
(define (array->list* array)
  (let nest ([sizes (vector->list (array-shape array))] [offset 0])
    (if (null? sizes)
        (vector-ref (%array-items array) offset)
        (build-list (car sizes) (lambda (i) (nest (cdr sizes) (+ (* offset (car sizes)) i)))))))

(define-record-type (slice #:opaque) (slice-of start end step) slice?
  [start slice-start]
  [end slice-end]
  [step slice-step])

;;; (:: [start] [end] [step])
;;; A slice of an axis, as `in-range` would count it. `#f` stands for an end of the axis.
(define ::
  (case-lambda
    [() (:: 0 #f 1)]
    [(end) (:: 0 end 1)]
    [(start end) (:: start end 1)]
    [(start end step)
     (%check ':: (conjoin exact-integer? (negate zero?)) "an integer other than zero" step)
     (slice-of start end step)]))

;; The indices that a slice or a sequence picks from an axis of this size.
(define (%slice-indices which size)
  (cond [(not (slice? which)) (sequence->list which)]
        [(> (slice-step which) 0)
         (range (or (slice-start which) 0) (or (slice-end which) size) (slice-step which))]
        [else (range (or (slice-start which) (- size 1)) (or (slice-end which) -1)
                     (slice-step which))]))
