;;;; Racket's `data/bit-vector`: vectors of booleans. Each takes a byte here, which is quicker to
;;;; reach than a bit.

#lang sfcc/base
(require sfcc/primitives sfcc/base/records sfcc/data/checks racket/common)
(provide bit-vector? make-bit-vector list->bit-vector bit-vector bit-vector-length bit-vector-ref
         bit-vector-set! bit-vector-popcount bit-vector-copy bit-vector->list in-bit-vector
         bit-vector->string string->bit-vector for/bit-vector for*/bit-vector)

;; It is transparent so that `equal?` compares the flags.
(define bits
  (%make-record-type 'bit-vector #f '(flags) 'transparent
                     (list (cons 'sequence bit-vector->list)
                           (%printer-property (lambda (_ port) (display "#<bit-vector>" port))))))

(define (bit-vector-of flags) (%record bits flags))

(define (flags vector) (%record-ref vector bits 0))

;;; (bit-vector? value)
;;; Whether the value is a bit vector.
(define (bit-vector? value) (%record-of? value bits))

(define (flag value) (if value 1 0))

;;; (make-bit-vector length [fill])
;;; A bit vector of `length` elements, each of them `fill`, or `#f`.
(define (make-bit-vector length [fill #f]) (bit-vector-of (make-bytes length (flag fill))))

;;; (list->bit-vector booleans)
;;; A bit vector of the list's elements.
(define (list->bit-vector booleans) (bit-vector-of (list->bytes (map flag booleans))))

;;; (bit-vector boolean ...)
;;; A bit vector of the arguments.
(define (bit-vector . booleans) (list->bit-vector booleans))

;;; (bit-vector-length bits)
;;; The number of elements.
(define (bit-vector-length bits) (bytes-length (flags bits)))

;;; (bit-vector-ref bits index [default])
;;; The element at an index, or else the default, which is called if it is a procedure.
(define (bit-vector-ref bits index [default %absent])
  (cond [(< index (bit-vector-length bits)) (= (bytes-ref (flags bits) index) 1)]
        [(eq? default %absent)
         (%complain 'bit-vector-ref "index is out of range\n  index: ~a" index)]
        [else (if (procedure? default) (default) default)]))

;;; (bit-vector-set! bits index boolean)
;;; Replaces the element at an index.
(define (bit-vector-set! bits index value) (bytes-set! (flags bits) index (flag value)))

;;; (bit-vector-popcount bits)
;;; The number of elements that are true.
(define (bit-vector-popcount bits) (for/sum ([flag (in-bytes (flags bits))]) flag))

;;; (bit-vector-copy bits [start] [end])
;;; A new bit vector of the elements from `start` up to `end`.
(define (bit-vector-copy bits . bounds) (bit-vector-of (apply bytevector-copy (flags bits) bounds)))

;;; (bit-vector->list bits)
;;; A list of the elements.
(define (bit-vector->list bits) (map positive? (bytes->list (flags bits))))

;;; (in-bit-vector bits [start] [stop] [step])
;;; A sequence of the elements, each read as the walk reaches it.
(define (in-bit-vector bits . bounds) (sequence-map positive? (apply in-bytes (flags bits) bounds)))

;;; (bit-vector->string bits)
;;; A string with a 1 or a 0 for each element.
;;;   (bit-vector->string (bit-vector #t #f))  ; => "10"
(define (bit-vector->string bits) (for/string ([flag (in-bytes (flags bits))]) (digit->char flag)))

;;; (string->bit-vector string)
;;; The bit vector that `bit-vector->string` gives this string for.
(define (string->bit-vector text) (for/bit-vector ([c (in-string text)]) (char=? c #\1)))

;;; (for/bit-vector [#:length count [#:fill value]] (clause ...) body ...)
;;; Like `for/vector`, but makes a bit vector.
(define-syntax-rule (for/bit-vector . loop) (gathered (for/vector . loop)))

;;; (for*/bit-vector [#:length count [#:fill value]] (clause ...) body ...)
;;; Like `for/bit-vector`, with nested clauses.
(define-syntax-rule (for*/bit-vector . loop) (gathered (for*/vector . loop)))

;; The places that a loop did not reach hold 0.
(define (gathered vector)
  (list->bit-vector (for/list ([value (in-vector vector)]) (and value (not (eqv? value 0))))))
