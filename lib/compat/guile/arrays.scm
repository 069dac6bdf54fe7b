;;;; Guile's arrays of several dimensions. A vector is an array of one, with indices from zero.

#lang sfcc/base
(require sfcc/primitives sfcc/data/checks sfcc/data/lists sfcc/data/procedures srfi/private/1-lists
         srfi/private/26-cut)
(provide array? array-shape make-array make-typed-array array-dimensions array-rank array-length
         array-in-bounds? array-ref array-set! array->list list->array array-fill! array-for-each
         array-index-map! array-map! array-copy! array-equal? make-shared-array transpose-array
         array-map-in-order! array-copy-in-order! list->typed-array array-slice array-cell-ref
         array-cell-set! array-slice-for-each array-slice-for-each-in-order)

(define-record-type (array #:printer write-array) (make-grid shape contents) grid?
  ;; The lowest and the highest index of each dimension.
  [shape grid-shape]
  ;; A vector, in which the last index varies fastest. A view has instead a pair of another array
  ;; and a procedure from indices to indices.
  [contents grid-contents])

;; The reader makes `#2((a b) (c d))` a prefab with the same two fields.
(define literal (%prefab-type '%array 2))

(define (contents-of array)
  (cond [(grid? array) (grid-contents array)]
        [(vector? array) array]
        [else (%record-ref array literal 1)]))

(define (write-array array port)
  (fprintf port "#~a" (array-rank array))
  (unless (every zero? (map car (array-shape array)))
    (for-each (lambda (bounds) (fprintf port "@~a" (car bounds))) (array-shape array)))
  (write (if (null? (array-shape array)) (list (array-ref array)) (array->list array)) port))

;;; (array? value)
;;; Whether the value is an array or a vector.
(define (array? value) (or (grid? value) (vector? value) (%record-of? value literal)))

;;; (array-shape array)
;;; For each dimension, a list of its lowest and its highest index.
(define (array-shape array)
  (cond [(grid? array) (grid-shape array)]
        [(vector? array) (list (list 0 (- (vector-length array) 1)))]
        [(array? array) (%record-ref array literal 0)]
        [else (%wrong-type 'array-shape "an array" array)]))

(define (extent bounds) (+ (- (cadr bounds) (car bounds)) 1))

(define (indices-in bounds) (iota (extent bounds) (car bounds)))

(define (shape-of dimensions) (map (lambda (it) (if (pair? it) it (list 0 (- it 1)))) dimensions))

;;; (make-array fill dimension ...)
;;; A new array. A dimension is a length, or a list of the lowest and the highest index.
;;;   (~s (make-array 0 2 1))  ; => "#2((0) (0))"
(define (make-array fill . dimensions)
  (let* ([shape (shape-of dimensions)] [elements (make-vector (apply * (map extent shape)) fill)])
    (if (equal? (map car shape) '(0)) elements (make-grid shape elements))))

;;; (make-typed-array type fill dimension ...)
;;; Like `make-array`. An array of any type can hold any value.
(define (make-typed-array type fill . dimensions) (apply make-array fill dimensions))

;;; (make-shared-array array locate dimension ...)
;;; A view of the array. `locate` takes indices in the view, and gives a list of those in the array.
;;;   (array->list (make-shared-array #2((a b) (c d)) (lambda (i) (list i i)) 2))  ; => (a d)
(define (make-shared-array array locate . dimensions)
  (%check 'make-shared-array array? "an array" array)
  (make-grid (shape-of dimensions) (cons array locate)))

;;; (transpose-array array dimension ...)
;;; A view in which each dimension of the array has the place given for it. Two in one place give
;;; their diagonal.
;;;   (array->list (transpose-array #2((a b) (c d)) 1 0))  ; => ((a c) (b d))
(define (transpose-array array . places)
  (define (bounds-at place)
    (let ([all (filter-map (lambda (at bounds) (and (= at place) bounds))
                           places (array-shape array))])
      (when (null? all) (%complain 'transpose-array "no dimension goes to ~a" place))
      (list (apply max (map car all)) (apply min (map cadr all)))))
  (unless (= (length places) (array-rank array))
    (%wrong-type 'transpose-array "a place for each dimension" places))
  (apply make-shared-array array (lambda indices (map (cut list-ref indices <>) places))
         (map bounds-at (iota (+ (apply max -1 places) 1)))))

;;; (array-dimensions array)
;;; The dimensions, as `make-array` takes them.
(define (array-dimensions array)
  (map (lambda (bounds) (if (zero? (car bounds)) (extent bounds) bounds)) (array-shape array)))

;;; (array-rank array)
;;; The number of dimensions.
(define (array-rank array) (length (array-shape array)))

;;; (array-length array)
;;; The length of the first dimension.
(define (array-length array) (extent (car (array-shape array))))

;; Where the element is kept, or `#f` if there is none at these indices.
(define (place-of shape indices)
  (let loop ([shape shape] [indices indices] [place 0])
    (if (and (pair? shape) (pair? indices))
        (and (<= (caar shape) (car indices) (cadar shape))
             (loop (cdr shape) (cdr indices)
                   (+ (* place (extent (car shape))) (- (car indices) (caar shape)))))
        (and (null? shape) (null? indices) place))))

;; Two values: the vector that holds the element, and its index there.
(define (home-of who array indices)
  (let* ([place (or (place-of (array-shape array) indices)
                    (%complain who "~a is out of range for the shape ~a"
                               indices (array-shape array)))]
         [contents (contents-of array)])
    (if (pair? contents)
        (home-of who (car contents) (apply (cdr contents) indices))
        (values contents place))))

;;; (array-in-bounds? array index ...)
;;; Whether there is an element at the indices.
(define (array-in-bounds? array . indices) (and (place-of (array-shape array) indices) #t))

;;; (array-ref array index ...)
;;; The element at the indices.
(define (array-ref array . indices)
  (receive (elements place) (home-of 'array-ref array indices) (vector-ref elements place)))

;;; (array-set! array value index ...)
;;; Changes the element at the indices.
(define (array-set! array value . indices)
  (receive (elements place) (home-of 'array-set! array indices) (vector-set! elements place value)))

;;; (array->list array)
;;; The elements as nested lists.
(define (array->list array)
  (let nest ([shape (array-shape array)] [chosen '()])
    (if (null? shape)
        (apply array-ref array (reverse chosen))
        (map (lambda (index) (nest (cdr shape) (cons index chosen))) (indices-in (car shape))))))

;;; (list->array rank nested)
;;; An array of the elements of nested lists. For the rank, a list gives each lowest index.
;;;   (array-ref (list->array 2 '((a b) (c d))) 1 0)  ; => c
(define (list->array rank nested)
  (define lowest (if (list? rank) rank (make-list rank 0)))
  (define shape
    (let measure ([lowest lowest] [part nested])
      (if (null? lowest)
          '()
          (cons (list (car lowest) (+ (car lowest) (length part) -1))
                (measure (cdr lowest) (if (null? part) part (car part)))))))
  (define (flatten bounds rows)
    (unless (every (lambda (row) (= (length row) (extent bounds))) rows)
      (%wrong-type 'list->array "rows of one length" nested))
    (concatenate rows))
  (let ([array (apply make-array #f shape)])
    (vector-copy! (contents-of array) 0 (list->vector (fold flatten (list nested) shape)))
    array))

;;; (list->typed-array type rank nested)
;;; Like `list->array`. An array of any type can hold any value.
(define (list->typed-array type rank nested) (list->array rank nested))

;; Calls the procedure on each list of indices, with the last varying fastest.
(define (for-each-index procedure shape)
  (let nest ([shape shape] [chosen '()])
    (if (null? shape)
        (procedure (reverse chosen))
        (do ([index (caar shape) (+ index 1)]) ((> index (cadar shape)))
          (nest (cdr shape) (cons index chosen))))))

(define (elements-at indices arrays) (map (lambda (array) (apply array-ref array indices)) arrays))

;;; (array-for-each procedure array more ...)
;;; Calls the procedure on each element, with the last index varying fastest.
(define (array-for-each procedure array . more)
  (for-each-index (lambda (indices) (apply procedure (elements-at indices (cons array more))))
                  (array-shape array)))

;;; (array-index-map! array procedure)
;;; Makes each element the procedure's result on its indices.
(define (array-index-map! array procedure)
  (for-each-index (lambda (indices) (apply array-set! array (apply procedure indices) indices))
                  (array-shape array)))

;;; (array-fill! array value)
;;; Makes every element the value.
(define (array-fill! array value) (array-index-map! array (const value)))

;;; (array-map! target procedure array ...)
;;; Makes each element of the target the procedure's result on those at the same indices.
(define (array-map! target procedure . arrays)
  (array-index-map! target (lambda indices (apply procedure (elements-at indices arrays)))))

;;; (array-copy! source target)
;;; Copies the elements into an array that is at least as large.
(define (array-copy! source target)
  (for-each-index (lambda (at) (apply array-set! target (apply array-ref source at) at))
                  (array-shape source)))

;;; (array-map-in-order! target procedure array ...)
;;; The same as `array-map!`.
(define array-map-in-order! array-map!)

;;; (array-copy-in-order! source target)
;;; The same as `array-copy!`.
(define array-copy-in-order! array-copy!)

;;; (array-slice array index ...)
;;; A view of the part of the array whose first indices are these.
;;;   (array->list (array-slice #2((a b) (c d)) 1))  ; => (c d)
(define (array-slice array . indices)
  (let ([shape (array-shape array)])
    (unless (and (<= (length indices) (length shape))
                 (place-of (take shape (length indices)) indices))
      (%complain 'array-slice "~a is out of range for the shape ~a" indices shape))
    (apply make-shared-array array (lambda inner (append indices inner))
           (drop shape (length indices)))))

;;; (array-cell-ref array index ...)
;;; Like `array-slice`, but gives the element itself if there is an index for each dimension.
(define (array-cell-ref array . indices)
  (apply (if (= (length indices) (array-rank array)) array-ref array-slice) array indices))

;;; (array-cell-set! array value index ...)
;;; Changes what `array-cell-ref` gives, and gives the array.
(define (array-cell-set! array value . indices)
  (if (= (length indices) (array-rank array))
      (apply array-set! array value indices)
      (array-copy! value (apply array-slice array indices)))
  array)

;;; (array-slice-for-each rank procedure array more ...)
;;; Calls the procedure on the slices at each choice of the first `rank` indices.
(define (array-slice-for-each rank procedure array . more)
  (for-each-index
   (lambda (indices)
     (apply procedure (map (lambda (it) (apply array-slice it indices)) (cons array more))))
   (take (array-shape array) rank)))

;;; (array-slice-for-each-in-order rank procedure array more ...)
;;; The same as `array-slice-for-each`.
(define array-slice-for-each-in-order array-slice-for-each)

;;; (array-equal? a b)
;;; Whether the arrays have one shape, and elements that are `equal?`.
(define (array-equal? a b)
  (and (equal? (array-shape a) (array-shape b)) (equal? (array->list a) (array->list b))))
