;;;; What `racket/fixnum` adds to the built-in names. Its vectors are ordinary ones.

#lang sfcc/base
(require racket/common)
(provide fxvector fxvector? fxvector-length fxvector-ref fxvector-set! fxvector-copy in-fxvector
         make-fxvector for/fxvector for*/fxvector fxpopcount fl->fx fx* fx+ fx- fx->fl fx< fx<= fx=
         fx> fx>= fxabs fxand fxior fxlshift fxmax fxmin fxmodulo fxnot fxquotient fxremainder
         fxrshift fxxor most-negative-fixnum most-positive-fixnum)

;;; (fxvector value ...)
;;; The same as `vector`.
(define fxvector vector)

;;; (fxvector? value)
;;; The same as `vector?`.
(define fxvector? vector?)

;;; (fxvector-length vector)
;;; The same as `vector-length`.
(define fxvector-length vector-length)

;;; (fxvector-ref vector index)
;;; The same as `vector-ref`.
(define fxvector-ref vector-ref)

;;; (fxvector-set! vector index value)
;;; The same as `vector-set!`.
(define fxvector-set! vector-set!)

;;; (fxvector-copy vector [start] [end])
;;; The same as `vector-copy`.
(define fxvector-copy vector-copy)

;;; (in-fxvector vector [start end step])
;;; The same as `in-vector`.
(define in-fxvector in-vector)

;;; (make-fxvector length [fill])
;;; A vector of `length` elements, each of them `fill`, or 0.
(define (make-fxvector length [fill 0]) (make-vector length fill))

;;; (for/fxvector [#:length count [#:fill value]] (clause ...) body ...)
;;; The same as `for/vector`.
(define-syntax-rule (for/fxvector . loop) (for/vector . loop))

;;; (for*/fxvector [#:length count [#:fill value]] (clause ...) body ...)
;;; Like `for/fxvector`, with nested clauses.
(define-syntax-rule (for*/fxvector . loop) (for*/vector . loop))

;;; (fxpopcount natural)
;;; The same as `bit-count`.
(define fxpopcount bit-count)
