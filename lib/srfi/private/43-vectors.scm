;;;; The procedures of SRFI 43 that differ from SRFI 133's, by passing the index first.

#lang sfcc/base
(require sfcc/data/checks sfcc/data/vectors)
(provide (internal-out %srfi-43:vector-map %srfi-43:vector-for-each %srfi-43:vector-count
                       %srfi-43:vector-fold %srfi-43:vector-fold-right %srfi-43:vector-map!
                       %srfi-43:vector-copy))

(define (indices vector) (build-vector (vector-length vector) values))

(define ((with-index traverse) procedure vector . more)
  (apply traverse procedure (indices vector) vector more))

(define ((folding-with-index traverse) combine start vector . more)
  (apply traverse (lambda (so-far index . elements) (apply combine index so-far elements))
         start (indices vector) vector more))

;;; (%srfi-43:vector-map procedure vector more ...)
;;; Like `vector-map`.
(define %srfi-43:vector-map (with-index vector-map))

;;; (%srfi-43:vector-for-each procedure vector more ...)
;;; Like `vector-for-each`.
(define %srfi-43:vector-for-each (with-index vector-for-each))

;;; (%srfi-43:vector-count predicate vector more ...)
;;; Like `vector-count`.
(define %srfi-43:vector-count (with-index vector-count))

;;; (%srfi-43:vector-fold combine start vector more ...)
;;; Like `vector-fold`.
(define %srfi-43:vector-fold (folding-with-index vector-fold))

;;; (%srfi-43:vector-fold-right combine start vector more ...)
;;; Like `vector-fold-right`.
(define %srfi-43:vector-fold-right (folding-with-index vector-fold-right))

;;; (%srfi-43:vector-map! procedure vector more ...)
;;; Like `vector-map!`.
(define (%srfi-43:vector-map! procedure vector . more)
  (vector-copy! vector 0 (apply %srfi-43:vector-map procedure vector more)))

;;; (%srfi-43:vector-copy vector [start] [end] [fill])
;;; Like `vector-copy`, but `end` may lie past the vector, and the rest is then `fill`.
(define (%srfi-43:vector-copy vector [start 0] [end #f] [fill (void)])
  (let ([length (vector-length (%check-vector 'vector-copy vector))])
    (if (and end (> (%check-count 'vector-copy end) length))
        (vector-append (vector-copy vector start) (make-vector (- end length) fill))
        (vector-copy vector start (or end length)))))
