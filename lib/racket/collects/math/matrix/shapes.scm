;;;; Racket's `math/matrix`: making matrices, which are arrays of two axes, and taking them apart.

#lang sfcc/base
(require sfcc/primitives sfcc/data sfcc/data/checks racket/common math/array
         racket/variants/numbers)
(provide matrix? square-matrix? matrix row-matrix col-matrix build-matrix make-matrix
         identity-matrix list->matrix list*->matrix matrix->list matrix->list* matrix-shape
         matrix-num-rows matrix-num-cols square-matrix-size matrix-ref submatrix matrix-row
         matrix-col matrix-rows matrix-cols matrix-transpose matrix-stack matrix-augment)

;;; (matrix? value)
;;; Whether the value is an array with two axes, neither of them empty.
(define (matrix? value)
  (and (%array? value) (match (%array-shape value) [(vector m n) (> (* m n) 0)] [_ #f])))

;;; (square-matrix? value)
;;; Whether the value is a matrix with as many rows as columns.
(define (square-matrix? value)
  (and (matrix? value) (= (matrix-num-rows value) (matrix-num-cols value))))

;;; (matrix [[element ...] ...])
;;; A matrix with these rows.
;;;   (matrix->list (matrix [[1 2] [3 (+ 2 2)]]))  ; => (1 2 3 4)
(define-syntax-rule (matrix [[element ...] ...]) (list*->matrix (list (list element ...) ...)))

;;; (row-matrix [element ...])
;;; A matrix with one row.
(define-syntax-rule (row-matrix [element ...]) (matrix [[element ...]]))

;;; (col-matrix [element ...])
;;; A matrix with one column.
(define-syntax-rule (col-matrix [element ...]) (matrix [[element] ...]))

(define (shape-of who rows columns)
  (for ([size (list rows columns)]) (%check who exact-positive-integer? "Positive-Index" size))
  (vector rows columns))

;;; (build-matrix rows columns element)
;;; A matrix that has `(element i j)` in row `i` and column `j`.
(define (build-matrix rows columns element)
  (let ([shape (shape-of 'build-matrix rows columns)])
    (%array shape (build-vector (* rows columns)
                                (lambda (k) (element (quotient k columns) (modulo k columns)))))))

;;; (make-matrix rows columns value)
;;; A matrix that has the value everywhere.
(define (make-matrix rows columns value) (build-matrix rows columns (const value)))

;;; (identity-matrix size [one] [zero])
;;; A square matrix with ones on its diagonal.
(define (identity-matrix size [one 1] [zero 0])
  (build-matrix size size (lambda (i j) (if (= i j) one zero))))

;;; (list->matrix rows columns elements)
;;; A matrix with these elements, row by row.
(define (list->matrix rows columns elements)
  (let ([shape (shape-of 'list->matrix rows columns)])
    (unless (= (length elements) (* rows columns))
      (%wrong-type 'list->matrix (format "List of length ~a" (* rows columns)) elements))
    (%array shape (list->vector elements))))

;;; (list*->matrix rows)
;;; A matrix from a list of its rows.
(define (list*->matrix rows)
  (unless (and (pair? rows) (andmap pair? rows) (apply = (length (car rows)) (map length rows)))
    (%wrong-type 'list*->matrix "a list of rows of one length" rows))
  (list->matrix (length rows) (length (car rows)) (append* rows)))

;;; (matrix->list matrix)
;;; The elements, row by row.
(define (matrix->list m) (append* (matrix->list* m)))

;;; (matrix->list* matrix)
;;; A list of the rows, each as a list.
(define (matrix->list* m)
  (receive (rows columns) (matrix-shape m)
    (sequence->list (in-slice columns (%array-items m)))))

;;; (matrix-shape matrix)
;;; Two values: the numbers of rows and of columns.
(define (matrix-shape m)
  (%check 'matrix-shape matrix? "matrix?" m)
  (vector->values (%array-shape m)))

;;; (matrix-num-rows matrix)
;;; The number of rows.
(define (matrix-num-rows m) (receive (rows columns) (matrix-shape m) rows))

;;; (matrix-num-cols matrix)
;;; The number of columns.
(define (matrix-num-cols m) (receive (rows columns) (matrix-shape m) columns))

;;; (square-matrix-size matrix)
;;; The number of rows of a square matrix.
(define (square-matrix-size m)
  (%check 'square-matrix-size square-matrix? "square-matrix?" m)
  (matrix-num-rows m))

;;; (matrix-ref matrix i j)
;;; The element in row `i` and column `j`.
(define (matrix-ref m i j)
  (receive (rows columns) (matrix-shape m)
    (for ([index (list i j)] [size (list rows columns)])
      (unless (and (exact-integer? index) (< -1 index size))
        (%wrong-type 'matrix-ref (format "Index < ~a" size) index)))
    (vector-ref (%array-items m) (+ (* i columns) j))))

;;; (submatrix matrix rows columns)
;;; The part in these rows and columns, each given as a slice or a sequence of indices.
;;;   (matrix->list (submatrix (matrix [[1 2] [3 4]]) '(1) '(1 0)))  ; => (4 3)
(define (submatrix m rows columns)
  (let ([rows (%slice-indices rows (matrix-num-rows m))]
        [columns (%slice-indices columns (matrix-num-cols m))])
    (%array (vector (length rows) (length columns))
            (for*/vector ([i rows] [j columns]) (matrix-ref m i j)))))

;;; (matrix-row matrix i)
;;; A row, as a matrix.
(define (matrix-row m i) (submatrix m (list i) (in-range (matrix-num-cols m))))

;;; (matrix-col matrix j)
;;; A column, as a matrix.
(define (matrix-col m j) (submatrix m (in-range (matrix-num-rows m)) (list j)))

;;; (matrix-rows matrix)
;;; A list of the rows, each as a matrix.
(define (matrix-rows m) (build-list (matrix-num-rows m) (lambda (i) (matrix-row m i))))

;;; (matrix-cols matrix)
;;; A list of the columns, each as a matrix.
(define (matrix-cols m) (build-list (matrix-num-cols m) (lambda (j) (matrix-col m j))))

;;; (matrix-transpose matrix)
;;; The matrix whose rows are the columns of this one.
(define (matrix-transpose m) (list*->matrix (apply map list (matrix->list* m))))

;;; (matrix-stack matrices)
;;; The matrices of a list, one under another.
(define (matrix-stack matrices) (list*->matrix (append-map matrix->list* matrices)))

;;; (matrix-augment matrices)
;;; The matrices of a list, side by side.
(define (matrix-augment matrices) (matrix-transpose (matrix-stack (map matrix-transpose matrices))))
