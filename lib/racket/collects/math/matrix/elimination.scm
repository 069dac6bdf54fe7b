;;;; Racket's `math/matrix`: Gaussian elimination, and what is found by it.

#lang sfcc/base
(require sfcc/primitives sfcc/data/lists sfcc/data/search sfcc/data/vectors racket/private/for
         racket/private/match racket/private/sequences math/array math/matrix/shapes
         racket/variants/numbers)
(provide matrix-row-echelon matrix-determinant matrix-invertible? matrix-solve matrix-inverse)

;; Three values: the rows as a vector of vectors, the columns with a pivot, and the number of swaps.
;; The pivot is the largest element that is left in its column, which keeps rounding errors small.
(define (eliminate m jordan? unit-pivots?)
  (define rows (list->vector (map list->vector (matrix->list* m))))
  (define height (vector-length rows))
  (define (at i j) (vector-ref (vector-ref rows i) j))
  (define (swap! i k)
    (let ([row (vector-ref rows i)])
      (vector-set! rows i (vector-ref rows k))
      (vector-set! rows k row)))
  (define (clear! k i j pivot)
    (let ([factor (/ (at k j) pivot)] [row (vector-ref rows k)])
      (for ([column (in-range j (vector-length row))])
        (vector-set! row column (- (at k column) (* factor (at i column)))))
      (vector-set! row j (- (at k j) (at k j)))))
  (for/fold ([i 0] [pivots '()] [swaps 0] #:result (values rows (reverse pivots) swaps))
            ([j (matrix-num-cols m)] #:break (= i height))
    (let* ([best (argmax (lambda (k) (magnitude (at k j))) (range i height))] [pivot (at best j)])
      (cond [(zero? pivot) (values i pivots swaps)]
            [else
             (swap! i best)
             (when unit-pivots? (vector-map! (lambda (x) (* x (/ pivot))) (vector-ref rows i)))
             (for ([k (in-range (if jordan? 0 i) height)] #:unless (or (= k i) (zero? (at k j))))
               (clear! k i j (if unit-pivots? (/ pivot pivot) pivot)))
             (values (+ i 1) (cons j pivots) (if (= best i) swaps (+ swaps 1)))]))))

(define (rows->matrix rows)
  (%mutable-array (vector (vector-length rows) (vector-length (vector-ref rows 0)))
                  (apply vector-append (vector->list rows))))

;;; (matrix-row-echelon matrix [jordan?] [unit-pivots?])
;;; The matrix with zeros under each pivot, and with `jordan?` above it too.
;;;   (matrix->list (matrix-row-echelon (matrix [[1 2] [2 4]]) #t #t))  ; => (1 2 0 0)
(define (matrix-row-echelon m [jordan? #f] [unit-pivots? #f])
  (receive (rows . _) (eliminate m jordan? unit-pivots?) (rows->matrix rows)))

;;; (matrix-determinant matrix)
;;; The determinant of a square matrix.
;;;   (matrix-determinant (matrix [[1 2] [3 4]]))  ; => -2
(define (matrix-determinant m)
  (define size (square-matrix-size m))
  ;; Small matrices need no division, so whole floats give a whole result.
  (match (matrix->list m)
    [(list a b c d) (- (* a d) (* b c))]
    [(list a b c d e f g h i)
     (+ (* a (- (* e i) (* f h))) (* (- b) (- (* d i) (* f g))) (* c (- (* d h) (* e g))))]
    [_ (receive (rows pivots swaps) (eliminate m #f #f)
         (* (expt -1 swaps) (for/product ([row rows] [i size]) (vector-ref row i))))]))

;;; (matrix-invertible? matrix)
;;; Whether the matrix has an inverse.
(define (matrix-invertible? m) (and (square-matrix? m) (not (zero? (matrix-determinant m)))))

(define ((singular who m)) (%wrong-type who "matrix-invertible?" m))

;;; (matrix-solve a b [on-failure])
;;; The matrix `x` for which `(matrix* a x)` is `b`, or else the result of `(on-failure)`.
(define (matrix-solve a b [on-failure (singular 'matrix-solve a)])
  (define size (square-matrix-size a))
  (receive (rows pivots swaps) (eliminate (matrix-augment (list a b)) #t #t)
    (if (equal? pivots (range size))
        (submatrix (rows->matrix rows) (::) (:: size #f))
        (on-failure))))

;;; (matrix-inverse matrix [on-failure])
;;; The inverse, or else the result of `(on-failure)`.
(define (matrix-inverse m [on-failure (singular 'matrix-inverse m)])
  (matrix-solve m (identity-matrix (square-matrix-size m)) on-failure))
