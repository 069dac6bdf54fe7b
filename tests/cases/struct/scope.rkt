#lang racket
;; A struct can be used by code above it, and each evaluation makes a new type.
(define (early) (match (late 1) [(late x) x]))
(struct late (x))
(early)
(define (fresh) (struct local (x)) (values (local 1) local?))
(define-values (one one?) (fresh))
(define-values (other other?) (fresh))
(list (one? one) (one? other))
