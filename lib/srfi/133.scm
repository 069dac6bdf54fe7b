;;;; SRFI 133's procedures on vectors.

#lang sfcc/base
(require sfcc/data srfi/private/1-lists)
(provide vector-unfold vector-unfold-right vector-unfold! vector-unfold-right! reverse-vector->list
         reverse-list->vector vector-reverse-copy vector-reverse-copy! vector-concatenate
         vector-append-subvectors vector= vector-cumulate vector-index-right vector-skip
         vector-skip-right vector-partition make-vector vector vector-copy vector-append vector?
         vector-empty? vector-ref vector-length vector-fold vector-fold-right vector-map vector-map!
         vector-for-each vector-count vector-index vector-binary-search vector-any vector-every
         vector-set! vector-swap! vector-fill! vector-reverse! vector-copy! vector->list
         list->vector vector->string string->vector)

(define (unfold-into! step vector indices seeds)
  (fold (lambda (index seeds)
          (receive (element . seeds) (apply step index seeds)
            (vector-set! vector index element)
            seeds))
        seeds
        indices)
  vector)

;;; (vector-unfold step length seed ...)
;;; A new vector. `(step index seed ...)` gives each element and the next seeds.
;;;   (vector-unfold (lambda (index x) (values x (* x 2))) 3 1)  ; => #(1 2 4)
(define (vector-unfold step length . seeds)
  (unfold-into! step (make-vector length) (iota length) seeds))

;;; (vector-unfold-right step length seed ...)
;;; Like `vector-unfold`, from right to left.
(define (vector-unfold-right step length . seeds)
  (unfold-into! step (make-vector length) (reverse (iota length)) seeds))

;;; (vector-unfold! step vector start end seed ...)
;;; Like `vector-unfold`, into a part of the vector.
(define (vector-unfold! step vector start end . seeds)
  (void (unfold-into! step vector (range start end) seeds)))

;;; (vector-unfold-right! step vector start end seed ...)
;;; Like `vector-unfold!`, from right to left.
(define (vector-unfold-right! step vector start end . seeds)
  (void (unfold-into! step vector (reverse (range start end)) seeds)))

;;; (reverse-vector->list vector [start] [end])
;;; A list of the elements, last first.
(define (reverse-vector->list vector . range) (reverse (apply vector->list vector range)))

;;; (reverse-list->vector list)
;;; A vector of the elements, last first.
(define (reverse-list->vector items) (list->vector (reverse items)))

;;; (vector-reverse-copy vector [start] [end])
;;; A new vector of the elements, last first.
(define vector-reverse-copy (compose list->vector reverse-vector->list))

;;; (vector-reverse-copy! target at vector [start] [end])
;;; Like `vector-copy!`, last first.
(define (vector-reverse-copy! target at vector . range)
  (vector-copy! target at (apply vector-reverse-copy vector range)))

;;; (vector-concatenate vectors)
;;; Appends the vectors in a list.
(define (vector-concatenate vectors) (apply vector-append vectors))

;;; (vector-append-subvectors vector start end ...)
;;; Appends a part of each vector.
(define (vector-append-subvectors . parts)
  (vector-concatenate
   (unfold null? (lambda (parts) (apply vector-copy (take parts 3))) cdddr parts)))

;;; (vector= same? vector ...)
;;; Whether the vectors have the same length and the same elements in order.
(define (vector= same? . vectors) (apply list= same? (map vector->list vectors)))

;;; (vector-cumulate combine start vector)
;;; A vector of each partial result of `vector-fold`.
(define (vector-cumulate combine start vector)
  (vector-unfold (lambda (index so-far)
                   (let ([next (combine so-far (vector-ref vector index))]) (values next next)))
                 (vector-length vector)
                 start))

;;; (vector-index-right predicate vector more ...)
;;; The index of the last element that satisfies the predicate, or `#f`.
(define (vector-index-right predicate vector . more)
  (let ([index (apply vector-index predicate (map vector-reverse-copy (cons vector more)))])
    (and index (- (vector-length vector) index 1))))

;;; (vector-skip predicate vector more ...)
;;; The index of the first element that fails the predicate, or `#f`.
(define (vector-skip predicate . vectors) (apply vector-index (negate predicate) vectors))

;;; (vector-skip-right predicate vector more ...)
;;; The index of the last element that fails the predicate, or `#f`.
(define (vector-skip-right predicate . vectors)
  (apply vector-index-right (negate predicate) vectors))

;;; (vector-partition predicate vector)
;;; Two values: a vector with the elements that satisfy the predicate first, and their number.
(define (vector-partition predicate vector)
  (receive (in out) (partition predicate (vector->list vector))
    (values (list->vector (append in out)) (length in))))
