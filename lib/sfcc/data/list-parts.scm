;;;; Cutting lists into a start and an end.

#lang sfcc/base
(require sfcc/data/checks)
(provide split-at split-at-right sublist except-last-pair takef dropf splitf-at takef-right
         dropf-right splitf-at-right take-while drop-while span list-prefix? split-common-prefix
         take-common-prefix drop-common-prefix)

;;; (split-at list count)
;;; Two lists: the first `count` elements, and the rest.
(define (split-at items count) (values (take items count) (drop items count)))

;;; (split-at-right list count)
;;; Two lists: all but the last `count` elements, and those.
(define (split-at-right items count) (values (drop-right items count) (take-right items count)))

;;; (sublist list start end)
;;; The elements from index `start` up to `end`.
(define (sublist items start end) (drop (take items end) start))

;;; (except-last-pair list)
;;; All but the last element.
(define (except-last-pair items) (drop-right items 1))

(define (prefix-length who predicate items)
  (%check-procedure who predicate)
  (let loop ([rest items] [count 0])
    (if (and (pair? rest) (predicate (car rest))) (loop (cdr rest) (+ count 1)) count)))

;;; (takef list predicate)
;;; The elements before the first that does not satisfy the predicate.
;;;   (takef '(2 4 5 6) even?)  ; => (2 4)
(define (takef items predicate) (take items (prefix-length 'takef predicate items)))

;;; (dropf list predicate)
;;; The list from the first element that does not satisfy the predicate.
(define (dropf items predicate) (drop items (prefix-length 'dropf predicate items)))

;;; (splitf-at list predicate)
;;; The results of `takef` and `dropf`.
(define (splitf-at items predicate) (split-at items (prefix-length 'splitf-at predicate items)))

;;; (takef-right list predicate)
;;; Like `takef`, from the end.
(define (takef-right items predicate) (reverse (takef (reverse items) predicate)))

;;; (dropf-right list predicate)
;;; Like `dropf`, from the end.
(define (dropf-right items predicate) (reverse (dropf (reverse items) predicate)))

;;; (splitf-at-right list predicate)
;;; The results of `dropf-right` and `takef-right`.
(define (splitf-at-right items predicate)
  (split-at-right items (prefix-length 'splitf-at-right predicate (reverse items))))

;;; (take-while predicate list)
;;; Like `takef`, with the predicate first.
(define (take-while predicate items) (take items (prefix-length 'take-while predicate items)))

;;; (drop-while predicate list)
;;; Like `dropf`, with the predicate first.
(define (drop-while predicate items) (drop items (prefix-length 'drop-while predicate items)))

;;; (span predicate list)
;;; The results of `take-while` and `drop-while`.
(define (span predicate items) (split-at items (prefix-length 'span predicate items)))

;;; (list-prefix? prefix list [same?])
;;; Whether the list starts with the elements of `prefix`.
(define (list-prefix? prefix items [same? equal?])
  (and (<= (length prefix) (length items)) (every same? prefix items) #t))

;;; (split-common-prefix a b [same?])
;;; Three values: the longest start that the lists share, and what is left of each.
(define (split-common-prefix a b [same? equal?])
  (let loop ([shared '()] [a a] [b b])
    (if (and (pair? a) (pair? b) (same? (car a) (car b)))
        (loop (cons (car a) shared) (cdr a) (cdr b))
        (values (reverse shared) a b))))

;;; (take-common-prefix a b [same?])
;;; The longest start that the lists share.
;;;   (take-common-prefix '(1 2 3) '(1 2 4))  ; => (1 2)
(define (take-common-prefix a b [same? equal?])
  (receive (shared a b) (split-common-prefix a b same?) shared))

;;; (drop-common-prefix a b [same?])
;;; Two values: each list without the start that they share.
(define (drop-common-prefix a b [same? equal?])
  (receive (shared a b) (split-common-prefix a b same?) (values a b)))
