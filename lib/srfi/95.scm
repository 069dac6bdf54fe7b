;;;; SRFI 95, whose procedures take a key as their last argument.

#lang sfcc/base
(require (prefix-in plain: sfcc/data/sort))
(provide merge sort sort! sorted? (rename-out [merge merge!]))

(define (comparing less? key) (if key (lambda (a b) (less? (key a) (key b))) less?))

(define (sort items less? [key #f] #:key [named-key key] #:cache-keys? [cache-keys? (and key #t)])
  (plain:sort items less? #:key named-key #:cache-keys? cache-keys?))

(define (sort! items less? [key #f]) (plain:sort! items (comparing less? key)))

(define (sorted? items less? [key #f]) (plain:sorted? items (comparing less? key)))

(define (merge left right less? [key #f]) (plain:merge left right (comparing less? key)))
