;;;; The current source of random numbers, and the names that SRFI 27 gives to `random`.

#lang sfcc/base
(require sfcc/primitives)
(provide current-pseudo-random-generator random-integer random-real)

;;; (current-pseudo-random-generator)
;;; The parameter that holds the generator that `random` uses when it is given none.
(define current-pseudo-random-generator (%generator-parameter))

;;; (random-integer limit)
;;; A random integer from 0 up to the limit.
(define (random-integer limit) (random limit))

;;; (random-real)
;;; A random float between 0 and 1.
(define (random-real) (random))
