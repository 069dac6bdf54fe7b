;;;; SRFI 132's procedures that sort and merge, all of which take the ordering first.

#lang sfcc/base
(require sfcc/data/sort sfcc/data/vector-parts)
(provide list-stable-sort list-sort! list-stable-sort! vector-stable-sort vector-stable-sort!
         list-sorted? vector-sorted? list-merge list-merge! vector-merge vector-merge!
         list-delete-neighbor-dups list-delete-neighbor-dups! vector-delete-neighbor-dups
         vector-delete-neighbor-dups! vector-find-median vector-find-median! vector-select!
         vector-separate! list-sort vector-sort vector-sort!)

;;; (list-stable-sort less? list)
;;; The same as `list-sort`.
(define list-stable-sort list-sort)

;;; (list-sort! less? list)
;;; The same as `list-sort`. It is allowed to reuse its argument, but does not.
(define list-sort! list-sort)

;;; (list-stable-sort! less? list)
;;; The same as `list-sort!`.
(define list-stable-sort! list-sort)

;;; (vector-stable-sort less? vector [start] [end])
;;; The same as `vector-sort`.
(define vector-stable-sort vector-sort)

;;; (vector-stable-sort! less? vector [start] [end])
;;; The same as `vector-sort!`.
(define vector-stable-sort! vector-sort!)

;;; (list-sorted? less? list)
;;; Whether no element is less than the one before it.
(define list-sorted? sorted?)

;;; (vector-sorted? less? vector [start] [end])
;;; Like `list-sorted?`, for a vector.
(define (vector-sorted? less? vector . range) (sorted? less? (apply vector->list vector range)))

;;; (list-merge less? left right)
;;; One sorted list from two.
(define list-merge merge)

;;; (list-merge! less? left right)
;;; The same as `list-merge`.
(define list-merge! merge)

;;; (vector-merge less? left right [left-start] [left-end] [right-start] [right-end])
;;; One sorted vector from two.
(define (vector-merge less? left right [left-start 0] [left-end (vector-length left)] . range)
  (list->vector
   (merge less? (vector->list left left-start left-end) (apply vector->list right range))))

;;; (vector-merge! less? target left right [at] range ...)
;;; Like `vector-merge`, into the target.
(define (vector-merge! less? target left right [at 0] . range)
  (vector-copy! target at (apply vector-merge less? left right range)))

;;; (list-delete-neighbor-dups same? list)
;;; The list with only the first of each run of elements that are the same.
;;;   (list-delete-neighbor-dups = '(1 1 2 1))  ; => (1 2 1)
(define (list-delete-neighbor-dups same? items)
  (reverse (fold (lambda (item kept)
                   (if (and (pair? kept) (same? (car kept) item)) kept (cons item kept)))
                 '()
                 items)))

;;; (list-delete-neighbor-dups! same? list)
;;; The same as `list-delete-neighbor-dups`.
(define list-delete-neighbor-dups! list-delete-neighbor-dups)

;;; (vector-delete-neighbor-dups same? vector [start] [end])
;;; Like `list-delete-neighbor-dups`, for a vector.
(define (vector-delete-neighbor-dups same? vector . range)
  (list->vector (list-delete-neighbor-dups same? (apply vector->list vector range))))

;;; (vector-delete-neighbor-dups! same? vector [start] [end])
;;; Moves the elements that are kept to the front of the range, and gives where they end.
(define (vector-delete-neighbor-dups! same? vector [start 0] [end (vector-length vector)])
  (let ([kept (vector-delete-neighbor-dups same? vector start end)])
    (vector-copy! vector start kept)
    (+ start (vector-length kept))))

;;; (vector-find-median less? vector default [mean])
;;; The middle element in order, or the mean of the middle two, or the default if there are none.
(define (vector-find-median less? vector default [mean (lambda (a b) (/ (+ a b) 2))])
  (let ([sorted (vector-sort less? vector)] [half (quotient (vector-length vector) 2)])
    (cond [(vector-empty? sorted) default]
          [(odd? (vector-length sorted)) (vector-ref sorted half)]
          [else (mean (vector-ref sorted (- half 1)) (vector-ref sorted half))])))

;;; (vector-find-median! less? vector default [mean])
;;; Like `vector-find-median`, and leaves the vector sorted.
(define (vector-find-median! less? vector . more)
  (vector-sort! less? vector)
  (apply vector-find-median less? vector more))

;;; (vector-select! less? vector rank [start] [end])
;;; The element that has `rank` others before it in order.
(define (vector-select! less? vector rank . range)
  (vector-ref (apply vector-sort less? vector range) rank))

;;; (vector-separate! less? vector count [start] [end])
;;; Puts the `count` smallest elements first.
(define (vector-separate! less? vector count . range) (apply vector-sort! less? vector range))
