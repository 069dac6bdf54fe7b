;;;; A stable merge sort. Schemes disagree on whether the ordering comes first, so either will do.

#lang sfcc/base
(require sfcc/primitives sfcc/data/checks sfcc/data/vectors srfi/private/1-lists)
(provide sort list-sort sort! stable-sort stable-sort! merge-sort vector-sort vector-sort! merge
         merge! sorted?)

(define (merge-lists less? left right)
  (cond [(null? left) right]
        [(null? right) left]
        [else (let step ([x (car left)] [left left] [y (car right)] [right right])
                (if (less? y x)
                    (let ([right (cdr right)])
                      (cons y (if (null? right) left (step x left (car right) right))))
                    (let ([left (cdr left)])
                      (cons x (if (null? left) right (step (car left) left y right))))))]))

;; A sorted list of the elements of a vector.
(define (sorted-elements less? elements)
  (let sort-part ([start 0] [end (vector-length elements)])
    (let ([size (- end start)])
      (cond [(> size 2)
             (let* ([middle (+ start (quotient size 2))]
                    [left (sort-part start middle)])
               (merge-lists less? left (sort-part middle end)))]
            [(= size 2)
             (let ([x (vector-ref elements start)] [y (vector-ref elements (+ start 1))])
               (if (less? y x) (cons y (cons x '())) (cons x (cons y '()))))]
            [(= size 1) (cons (vector-ref elements start) '())]
            [else '()]))))

(define (sorted-by-key less? key cache-keys? elements)
  (cond [(not key) (sorted-elements less? elements)]
        [cache-keys?
         (map cdr (sorted-by-key less? car #f (vector-map (lambda (x) (cons (key x) x)) elements)))]
        [else (sorted-elements (lambda (a b) (less? (key a) (key b))) elements)]))

(define (sort-sequence who items less? key cache-keys?)
  (cond [(and (procedure? items) (not (procedure? less?)))
         (sort-sequence who less? items key cache-keys?)]
        [else
         (%check-procedure who less?)
         (when key (%check-procedure who key))
         (cond [(list? items) (sorted-by-key less? key cache-keys? (list->vector items))]
               [(vector? items) (list->vector (sorted-by-key less? key cache-keys? items))]
               [else (%wrong-type who "a list or a vector" items)])]))

;;; (sort sequence less? #:key key #:cache-keys? cache-keys?)
;;; A new list or vector, sorted by the keys of its elements. Equal elements keep their order.
;;;   (sort '("ccc" "a" "bb") < #:key string-length)  ; => ("a" "bb" "ccc")
(define (sort items less? #:key [key #f] #:cache-keys? [cache-keys? #f])
  (sort-sequence 'sort items less? key cache-keys?))

;;; (list-sort less? list)
;;; Like `sort`, with the ordering first.
(define (list-sort less? items) (sort-sequence 'list-sort items less? #f #f))

;;; (sort! sequence less?)
;;; Sorts a list or a vector in place, and gives it.
(define (sort! a b)
  (let ([items (if (procedure? a) b a)] [sorted (sort-sequence 'sort! a b #f #f)])
    (if (vector? items)
        (vector-copy! items 0 sorted)
        (map! (lambda (old new) new) items sorted))
    items))

;;; (stable-sort sequence less?)
;;; Guile's name for `sort`.
(define stable-sort sort)

;;; (stable-sort! sequence less?)
;;; Guile's name for `sort!`.
(define stable-sort! sort!)

;;; (merge-sort sequence less?)
;;; MIT's name for `sort`.
(define merge-sort sort)

(define (sort-slice who a b start end key cache-keys?)
  (let ([items (%check-vector who (if (procedure? a) b a))] [less? (if (procedure? a) a b)])
    (sort-sequence who (vector-copy items start (or end (vector-length items)))
                   less? key cache-keys?)))

;;; (vector-sort vector less? [start] [end] #:key key #:cache-keys? cache-keys?)
;;; A new vector of the elements from `start` up to `end`, sorted.
(define (vector-sort a b [start 0] [end #f] #:key [key #f] #:cache-keys? [cache-keys? #f])
  (sort-slice 'vector-sort a b start end key cache-keys?))

;;; (vector-sort! vector less? [start] [end] #:key key #:cache-keys? cache-keys?)
;;; Sorts the elements from `start` up to `end` in place.
(define (vector-sort! a b [start 0] [end #f] #:key [key #f] #:cache-keys? [cache-keys? #f])
  (let ([sorted (sort-slice 'vector-sort! a b start end key cache-keys?)])
    (vector-copy! (if (procedure? a) b a) start sorted)))

;;; (merge left right less?)
;;; One sorted list from two. Of equal elements, those of `left` come first.
;;;   (merge '(1 4) '(2 3) <)  ; => (1 2 3 4)
(define (merge a b c)
  (define (checked less? left right)
    (%check-procedure 'merge less?)
    (merge-lists less? (%check-list 'merge left) (%check-list 'merge right)))
  (if (procedure? a) (checked a b c) (checked c a b)))

;;; (merge! left right less?)
;;; The same as `merge`. It is allowed to reuse its argument, but does not.
(define merge! merge)

;;; (sorted? sequence less?)
;;; Whether no element of a list or a vector is less than the one before it.
(define (sorted? items less?)
  (cond [(and (procedure? items) (not (procedure? less?))) (sorted? less? items)]
        [(vector? items) (sorted? (vector->list items) less?)]
        [else (or (null? (%check-list 'sorted? items)) (not (any less? (cdr items) items)))]))
