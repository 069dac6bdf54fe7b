;;;; Racket's `math/matrix`: sums and products.

#lang sfcc/base
(require sfcc/primitives sfcc/data/checks racket/private/for math/matrix/shapes
         racket/variants/numbers)
(provide matrix-map matrix+ matrix- matrix-scale matrix* matrix-expt matrix-trace)

;;; (matrix-map procedure matrix more ...)
;;; The procedure's result for the elements at each place of matrices that have one shape.
(define (matrix-map procedure m . more)
  (receive (rows columns) (matrix-shape m)
    (for ([other more])
      (unless (and (= (matrix-num-rows other) rows) (= (matrix-num-cols other) columns))
        (%complain 'matrix-map "matrices must have the same shape; given ~e and ~e" m other)))
    (list->matrix rows columns (apply map procedure (map matrix->list (cons m more))))))

;;; (matrix+ matrix more ...)
;;; The sum.
(define (matrix+ m . more) (apply matrix-map + m more))

;;; (matrix- matrix more ...)
;;; The first matrix less the others, or the negation of a single one.
(define (matrix- m . more) (apply matrix-map - m more))

;;; (matrix-scale matrix factor)
;;; The matrix with each element multiplied.
(define (matrix-scale m factor) (matrix-map (lambda (x) (* x factor)) m))

(define (product a b)
  (unless (= (matrix-num-cols a) (matrix-num-rows b))
    (%complain 'matrix* "1st argument column size and 2nd argument row size are not equal"))
  (let ([columns (matrix->list* (matrix-transpose b))])
    (list*->matrix (for/list ([row (matrix->list* a)])
                     (for/list ([column columns]) (for/sum ([x row] [y column]) (* x y)))))))

;;; (matrix* matrix more ...)
;;; The product.
;;;   (matrix->list (matrix* (row-matrix [1 2]) (col-matrix [3 4])))  ; => (11)
(define (matrix* m . more) (for/fold ([result m]) ([next more]) (product result next)))

;;; (matrix-expt matrix power)
;;; The product of that many copies of a square matrix.
(define (matrix-expt m power)
  (define size (square-matrix-size m))
  (%check-count 'matrix-expt power)
  (cond [(= power 0) (identity-matrix size)]
        [(= power 1) m]
        [(odd? power) (product m (matrix-expt m (- power 1)))]
        [else (let ([root (matrix-expt m (quotient power 2))]) (product root root))]))

;;; (matrix-trace matrix)
;;; The sum of the diagonal of a square matrix.
(define (matrix-trace m) (for/sum ([i (square-matrix-size m)]) (matrix-ref m i i)))
