;;;; SRFI 95, whose procedures take a key as their last argument.

#lang sfcc/base
(require (prefix-in plain: sfcc/data/sort))
(provide merge merge! sort sort! sorted?)

(define (comparing less? key) (if key (lambda (a b) (less? (key a) (key b))) less?))

;;; (sort items less? [key])
;;; A sorted copy of a list or vector, comparing what `key` gives for each element.
(define (sort items less? [key #f] #:key [named-key key] #:cache-keys? [cache-keys? (and key #t)])
  (plain:sort items less? #:key named-key #:cache-keys? cache-keys?))

;;; (sort! items less? [key])
;;; Like `sort`, in place.
(define (sort! items less? [key #f]) (plain:sort! items (comparing less? key)))

;;; (sorted? items less? [key])
;;; Whether the list or vector is in order.
(define (sorted? items less? [key #f]) (plain:sorted? items (comparing less? key)))

;;; (merge left right less? [key])
;;; One sorted list from two.
(define (merge left right less? [key #f]) (plain:merge left right (comparing less? key)))

;;; (merge! left right less? [key])
;;; The same as `merge`.
(define merge! merge)
