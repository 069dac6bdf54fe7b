;;;; Integer roots, and numbers that are powers.

#lang sfcc/base
(require sfcc/data/checks racket/private/for racket/private/sequences math/number-theory/congruences
         math/number-theory/primes racket/variants/numbers)
(provide integer-root integer-root/remainder perfect-square max-dividing-power as-power
         perfect-power perfect-power? prime-power prime-power? odd-prime-power?)

;;; (integer-root n degree)
;;; The root, rounded down.
;;;   (integer-root 1000 3)  ; => 10
(define (integer-root n degree)
  (%check-count 'integer-root n)
  (let descend ([guess (expt 2 (ceiling (/ (integer-length n) degree)))])
    (if (> (expt guess degree) n)
        (descend (quotient (+ (* (- degree 1) guess) (quotient n (expt guess (- degree 1))))
                           degree))
        guess)))

;;; (integer-root/remainder n degree)
;;; Two values: `integer-root`, and what its power falls short by.
(define (integer-root/remainder n degree)
  (let ([root (integer-root n degree)])
    (values root (- n (expt root degree)))))

;;; (perfect-square n)
;;; The square root if it is an integer, or else `#f`.
(define (perfect-square n) (receive (root rest) (exact-integer-sqrt n) (and (zero? rest) root)))

;;; (max-dividing-power base n)
;;; The greatest exponent for which the power of `base` divides `n`.
(define (max-dividing-power base n)
  (cond [(= base 1) 1]
        [(and (not (zero? n)) (divides? base n)) (+ 1 (max-dividing-power base (quotient n base)))]
        [else 0]))

;;; (as-power n)
;;; Two values: a base, and the greatest exponent that makes `n` of one.
(define (as-power n)
  (let ([exponent (or (for/first ([degree (in-range (integer-length n) 1 -1)]
                                  #:when (and (> n 1) (= (expt (integer-root n degree) degree) n)))
                        degree)
                      1)])
    (values (integer-root n exponent) exponent)))

;;; (perfect-power n)
;;; A list of the results of `as-power` if the exponent is above 1, or else `#f`.
(define (perfect-power n)
  (receive (base exponent) (as-power n) (and (> exponent 1) (list base exponent))))

;;; (perfect-power? n)
;;; Whether `n` is a square, a cube or a higher power of a number above 1.
(define (perfect-power? n) (pair? (perfect-power n)))

;;; (prime-power n)
;;; A list of the prime and the exponent that make `n`, or `#f`.
(define (prime-power n)
  (receive (base exponent) (as-power n) (and (prime? base) (list base exponent))))

;;; (prime-power? n)
;;; Whether `n` is a power of a prime.
(define (prime-power? n) (pair? (prime-power n)))

;;; (odd-prime-power? n)
;;; Whether `n` is a power of an odd prime.
(define (odd-prime-power? n) (and (odd? n) (prime-power? n)))
