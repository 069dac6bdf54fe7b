#lang racket
;; A subtype has its parent's fields first, and passes its predicate.
(struct animal (name) #:transparent #:mutable)
(struct dog animal (tricks) #:transparent)
(struct puppy dog () #:transparent)
(define rex (puppy "Rex" 2))
(set-animal-name! rex "Max")
(list rex (animal? rex) (dog? (animal "Tom")) (animal-name rex) (dog-tricks rex))
