;;;; Vector procedures that call a procedure. Given several vectors, each stops at the shortest.

#lang sfcc/base
(require sfcc/primitives sfcc/base/iteration sfcc/data/checks sfcc/data/search)
(provide build-vector make-initialized-vector vector-tabulate vector-map vector-map! vector-for-each
         vector-filter vector-filter-not vector-count vector-index vector-any vector-every
         vector-fold vector-fold-right vector-member vector-memq vector-memv vector-binary-search
         vector-argmin vector-argmax vector-reverse!)

;; A list, for each index, of the vectors' elements there.
(define (rows who vector more)
  (let ([lists (map (lambda (v) (vector->list (%check-vector who v))) (cons vector more))])
    (%rows who (car lists) (cdr lists))))

;;; (build-vector length procedure)
;;; A vector of the procedure's results on each index.
;;;   (build-vector 3 square)  ; => #(0 1 4)
(define (build-vector length procedure)
  (%check-procedure 'build-vector procedure)
  (let ([results (make-vector (%check-count 'build-vector length))])
    (do ([index 0 (+ index 1)])
        ((= index length) results)
      (vector-set! results index (procedure index)))))

;;; (make-initialized-vector length procedure)
;;; MIT's name for `build-vector`.
(define make-initialized-vector build-vector)

;;; (vector-tabulate procedure length)
;;; Like `build-vector`, with the procedure first.
(define (vector-tabulate procedure length) (build-vector length procedure))

;;; (vector-map procedure vector more ...)
;;; A vector of the results of the procedure on each element.
;;;   (vector-map + #(1 2) #(10 20))  ; => #(11 22)
(define vector-map
  (case-lambda
    [(procedure vector)
     (%check-procedure 'vector-map procedure)
     (%check-vector 'vector-map vector)
     ;; The result is made after the last call, so that re-entry makes another.
     (let fill ([index 0])
       (if (= index (vector-length vector))
           (make-vector index)
           (let* ([result (procedure (vector-ref vector index))]
                  [results (fill (+ index 1))])
             (vector-set! results index result)
             results)))]
    [(procedure vector . more)
     (list->vector (map (%spread 'vector-map procedure) (rows 'vector-map vector more)))]))

;;; (vector-map! procedure vector more ...)
;;; Like `vector-map`, but stores the results in the first vector, and gives that.
(define (vector-map! procedure vector . more)
  (vector-copy! vector 0 (apply vector-map procedure vector more))
  vector)

;;; (vector-for-each procedure vector more ...)
;;; Calls the procedure on each element, from left to right.
(define vector-for-each
  (case-lambda
    [(procedure vector)
     (%check-procedure 'vector-for-each procedure)
     (%check-vector 'vector-for-each vector)
     (do ([index 0 (+ index 1)])
         ((= index (vector-length vector)))
       (procedure (vector-ref vector index)))]
    [(procedure vector . more)
     (for-each (%spread 'vector-for-each procedure) (rows 'vector-for-each vector more))]))

(define (elements who vector) (vector->list (%check-vector who vector)))

;;; (vector-filter predicate vector)
;;; A vector of the elements that satisfy the predicate.
(define (vector-filter predicate vector)
  (list->vector (%select 'vector-filter #t predicate (elements 'vector-filter vector))))

;;; (vector-filter-not predicate vector)
;;; A vector of the elements that do not satisfy the predicate.
(define (vector-filter-not predicate vector)
  (list->vector (%select 'vector-filter-not #f predicate (elements 'vector-filter-not vector))))

;;; (vector-count predicate vector more ...)
;;; The number of elements that satisfy the predicate.
(define (vector-count predicate vector . more)
  (count (%spread 'vector-count predicate) (rows 'vector-count vector more)))

;;; (vector-index predicate vector more ...)
;;; The index of the first element that satisfies the predicate, or `#f`.
(define (vector-index predicate vector . more)
  (list-index (%spread 'vector-index predicate) (rows 'vector-index vector more)))

;;; (vector-any predicate vector more ...)
;;; Like `any`, on vectors.
(define (vector-any predicate vector . more)
  (any (%spread 'vector-any predicate) (rows 'vector-any vector more)))

;;; (vector-every predicate vector more ...)
;;; Like `every`, on vectors.
(define (vector-every predicate vector . more)
  (every (%spread 'vector-every predicate) (rows 'vector-every vector more)))

;;; (vector-fold combine start vector more ...)
;;; Calls `(combine result element)` on each element from the left, starting with `start`.
(define (vector-fold combine start vector . more)
  (fold (lambda (row result) (apply combine result row)) start (rows 'vector-fold vector more)))

;;; (vector-fold-right combine start vector more ...)
;;; Like `vector-fold`, from the right.
(define (vector-fold-right combine start vector . more)
  (fold-right (lambda (row result) (apply combine result row))
              start
              (rows 'vector-fold-right vector more)))

;;; (vector-member value vector [same?])
;;; The index of the first element that is the value, or `#f`.
;;;   (vector-member 'b #(a b))  ; => 1
(define (vector-member value vector [same? equal?])
  (%check-vector 'vector-member vector)
  (let loop ([index 0])
    (and (< index (vector-length vector))
         (if (same? value (vector-ref vector index)) index (loop (+ index 1))))))

;;; (vector-memq value vector)
;;; Like `vector-member`, comparing by `eq?`.
(define (vector-memq value vector) (vector-member value vector eq?))

;;; (vector-memv value vector)
;;; Like `vector-member`, comparing by `eqv?`.
(define (vector-memv value vector) (vector-member value vector eqv?))

;;; (vector-binary-search vector key compare)
;;; The index in a sorted vector at which `(compare element key)` is zero, or `#f`.
;;;   (vector-binary-search #(1 3 5 7) 5 -)  ; => 2
(define (vector-binary-search vector key compare)
  (let loop ([start 0] [end (vector-length (%check-vector 'vector-binary-search vector))])
    (and (< start end)
         (let* ([middle (quotient (+ start end) 2)]
                [order (compare (vector-ref vector middle) key)])
           (cond [(< order 0) (loop (+ middle 1) end)]
                 [(> order 0) (loop start middle)]
                 [else middle])))))

;;; (vector-argmin measure vector)
;;; The first element with the least measure.
(define (vector-argmin measure vector) (argmin measure (elements 'vector-argmin vector)))

;;; (vector-argmax measure vector)
;;; The first element with the greatest measure.
(define (vector-argmax measure vector) (argmax measure (elements 'vector-argmax vector)))

;;; (vector-reverse! vector)
;;; Reverses the order of the elements in place.
(define (vector-reverse! vector)
  (vector-copy! vector 0 (list->vector (reverse (elements 'vector-reverse! vector)))))
