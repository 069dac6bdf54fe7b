;;;; Guile's arrays of several dimensions, with indices from zero, as vectors of vectors.

(provide make-array array-ref array-set! array->list)

;;; (make-array fill length ...)
;;; An array with a dimension for each length.
;;;   (array->list (make-array 0 2 1))  ; => ((0) (0))
(define (make-array fill . lengths)
  (if (null? lengths)
      fill
      (build-vector (car lengths) (lambda (_) (apply make-array fill (cdr lengths))))))

;;; (array-ref array index ...)
;;; The element at the indices.
(define (array-ref array . indices)
  (foldl (lambda (index part) (vector-ref part index)) array indices))

;;; (array-set! array value index ...)
;;; Changes the element at the indices.
(define (array-set! array value . indices)
  (vector-set! (apply array-ref array (drop-right indices 1)) (last indices) value))

;;; (array->list array)
;;; The elements as nested lists.
(define (array->list array)
  (if (vector? array) (map array->list (vector->list array)) array))
