;;;; What `racket/flonum` adds to the built-in names. Its vectors are ordinary ones.

#lang sfcc/base
(require racket/common)
(provide flvector flvector? flvector-length flvector-ref flvector-set! flvector-copy in-flvector
         make-flvector for/flvector for*/flvector flrandom ->fl fl* fl+ fl- fl->exact-integer fl/
         fl< fl<= fl= fl> fl>= flabs flacos flasin flatan flceiling flcos flexp flexpt flfloor fllog
         flmax flmin flround flsin flsqrt fltan fltruncate)

;;; (flvector value ...)
;;; The same as `vector`.
(define flvector vector)

;;; (flvector? value)
;;; The same as `vector?`.
(define flvector? vector?)

;;; (flvector-length vector)
;;; The same as `vector-length`.
(define flvector-length vector-length)

;;; (flvector-ref vector index)
;;; The same as `vector-ref`.
(define flvector-ref vector-ref)

;;; (flvector-set! vector index value)
;;; The same as `vector-set!`.
(define flvector-set! vector-set!)

;;; (flvector-copy vector [start] [end])
;;; The same as `vector-copy`.
(define flvector-copy vector-copy)

;;; (in-flvector vector [start end step])
;;; The same as `in-vector`.
(define in-flvector in-vector)

;;; (make-flvector length [fill])
;;; A vector of `length` elements, each of them `fill`, or 0.0.
(define (make-flvector length [fill 0.0]) (make-vector length fill))

;;; (for/flvector [#:length count [#:fill value]] (clause ...) body ...)
;;; Like `for/vector`, with 0.0 to fill what is left.
(define-syntax-rule (for/flvector . loop) (zero-filled for/vector . loop))

;;; (for*/flvector [#:length count [#:fill value]] (clause ...) body ...)
;;; Like `for/flvector`, with nested clauses.
(define-syntax-rule (for*/flvector . loop) (zero-filled for*/vector . loop))

(define-syntax zero-filled
  (syntax-rules ()
    [(_ for-form #:length count (clause ...) . body)
     (for-form #:length count #:fill 0.0 (clause ...) . body)]
    [(_ for-form . loop) (for-form . loop)]))

;;; (flrandom generator)
;;; A random float between 0 and 1.
(define (flrandom generator) (random generator))
