;;;; Lists as sets, from SRFI 1. `same?` always gets an element of an earlier list first.

#lang sfcc/base
(require sfcc/data/search)
(provide lset<= lset= lset-adjoin lset-union lset-intersection lset-difference lset-xor
         lset-diff+intersection lset-union! lset-intersection! lset-difference! lset-xor!
         lset-diff+intersection!)

(define (in-any? same? item lists) (any (lambda (items) (member item items same?)) lists))

(define (within? same? a b) (every (lambda (item) (and (member item b same?) #t)) a))

(define (flip same?) (lambda (a b) (same? b a)))

;;; (lset<= same? list ...)
;;; Whether each list's elements are all in the next.
(define (lset<= same? . lists)
  (or (null? lists) (every (lambda (a b) (within? same? a b)) lists (cdr lists))))

;;; (lset= same? list ...)
;;; Whether the lists have the same elements, in any order.
(define (lset= same? . lists)
  (and (apply lset<= same? lists) (apply lset<= (flip same?) (reverse lists))))

;;; (lset-adjoin same? list value ...)
;;; The list with each value that it lacks put in front.
;;;   (lset-adjoin eq? '(a b) 'c 'a)  ; => (c a b)
(define (lset-adjoin same? items . additions)
  (fold (lambda (item items) (if (member item items (flip same?)) items (cons item items)))
        items
        additions))

;;; (lset-union same? list ...)
;;; The elements that are in any of the lists.
(define (lset-union same? . lists)
  (reduce (lambda (items union) (if (null? union) items (apply lset-adjoin same? union items)))
          '()
          lists))

;;; (lset-intersection same? list more ...)
;;; The elements of the first list that are in all the others.
(define (lset-intersection same? items . more)
  (filter (lambda (item) (every (lambda (others) (member item others same?)) more)) items))

;;; (lset-difference same? list more ...)
;;; The elements of the first list that are in none of the others.
(define (lset-difference same? items . more)
  (filter-not (lambda (item) (in-any? same? item more)) items))

;;; (lset-xor same? list ...)
;;; The elements that are in an odd number of the lists.
(define (lset-xor same? . lists)
  (reduce (lambda (b a) (append (lset-difference same? a b) (lset-difference (flip same?) b a)))
          '()
          lists))

;;; (lset-diff+intersection same? list more ...)
;;; Two lists: the elements of the first that are in none of the others, and the rest.
(define (lset-diff+intersection same? items . more)
  (partition (lambda (item) (not (in-any? same? item more))) items))

;;; (lset-union! same? list ...)
;;; The same as `lset-union`. It is allowed to reuse its argument, but does not.
(define lset-union! lset-union)

;;; (lset-intersection! same? list more ...)
;;; The same as `lset-intersection`. It is allowed to reuse its argument, but does not.
(define lset-intersection! lset-intersection)

;;; (lset-difference! same? list more ...)
;;; The same as `lset-difference`. It is allowed to reuse its argument, but does not.
(define lset-difference! lset-difference)

;;; (lset-xor! same? list ...)
;;; The same as `lset-xor`. It is allowed to reuse its argument, but does not.
(define lset-xor! lset-xor)

;;; (lset-diff+intersection! same? list more ...)
;;; The same as `lset-diff+intersection`. It is allowed to reuse its argument, but does not.
(define lset-diff+intersection! lset-diff+intersection)
