;;;; Cutting, copying and rearranging vectors.

#lang sfcc/base
(require sfcc/primitives sfcc/data/checks)
(provide vector-empty? vector-take vector-drop vector-take-right vector-drop-right vector-split-at
         vector-split-at-right vector-set*! vector->values subvector vector-head vector-tail)

;;; (vector-empty? vector)
;;; Whether the vector has no elements.
(define (vector-empty? vector) (= (vector-length (%check-vector 'vector-empty? vector)) 0))

(define (check-cut who vector count)
  (if (<= (%check-count who count) (vector-length (%check-vector who vector)))
      count
      (%complain who "count ~a is out of range for length ~a" count (vector-length vector))))

;;; (vector-take vector count)
;;; A new vector of the first `count` elements.
(define (vector-take vector count) (vector-copy vector 0 (check-cut 'vector-take vector count)))

;;; (vector-drop vector count)
;;; A new vector of all but the first `count` elements.
(define (vector-drop vector count) (vector-copy vector (check-cut 'vector-drop vector count)))

;;; (vector-take-right vector count)
;;; A new vector of the last `count` elements.
(define (vector-take-right vector count)
  (check-cut 'vector-take-right vector count)
  (vector-copy vector (- (vector-length vector) count)))

;;; (vector-drop-right vector count)
;;; A new vector of all but the last `count` elements.
(define (vector-drop-right vector count)
  (check-cut 'vector-drop-right vector count)
  (vector-copy vector 0 (- (vector-length vector) count)))

;;; (vector-split-at vector count)
;;; The results of `vector-take` and `vector-drop`.
(define (vector-split-at vector count)
  (values (vector-take vector count) (vector-drop vector count)))

;;; (vector-split-at-right vector count)
;;; The results of `vector-drop-right` and `vector-take-right`.
(define (vector-split-at-right vector count)
  (values (vector-drop-right vector count) (vector-take-right vector count)))

;;; (vector-set*! vector index-or-value ...)
;;; Like `vector-set!`, for alternating indices and values.
(define (vector-set*! vector . changes)
  (unless (null? changes)
    (vector-set! vector (first changes) (second changes))
    (apply vector-set*! vector (cddr changes))))

;;; (vector->values vector [start] [end])
;;; The elements as values.
(define (vector->values vector . bounds) (apply values (apply vector->list vector bounds)))

;;; (subvector vector start end)
;;; MIT's name for `vector-copy`.
(define subvector vector-copy)

;;; (vector-head vector count)
;;; MIT's name for `vector-take`.
(define vector-head vector-take)

;;; (vector-tail vector count)
;;; MIT's name for `vector-drop`.
(define vector-tail vector-drop)
