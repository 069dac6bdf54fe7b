;;;; Guile's further procedures on numbers.

#lang sfcc/base
(require racket/private/math compat/r6rs/numbers)
(provide inf nan inf? integer-expt logbit? logtest bit-extract euclidean/ euclidean-quotient
         euclidean-remainder centered/ centered-quotient centered-remainder ceiling/
         ceiling-quotient ceiling-remainder round/ round-quotient round-remainder)

;;; (inf)
;;; Positive infinity.
(define (inf) +inf.0)

;;; (nan)
;;; The float that is not a number.
(define (nan) +nan.0)

;;; (inf? number)
;;; Guile's name for `infinite?`.
(define inf? infinite?)

;;; (integer-expt base exponent)
;;; Guile's name for `expt`.
(define integer-expt expt)

;;; (logbit? index integer)
;;; Like `bitwise-bit-set?`, with the index first.
(define (logbit? index integer) (bitwise-bit-set? integer index))

;;; (logtest a b)
;;; Whether the integers have a set bit in common.
(define (logtest a b) (not (zero? (bitwise-and a b))))

;;; (bit-extract integer start end)
;;; Guile's name for `bitwise-bit-field`.
(define bit-extract bitwise-bit-field)

;; Two values: the quotient as `rounding` makes it whole, and the remainder that it leaves.
(define (divide-rounding rounding dividend divisor)
  (let ([quotient (rounding (/ dividend divisor))])
    (values quotient (- dividend (* divisor quotient)))))

(define ((quotient-of divide) dividend divisor)
  (receive (whole rest) (divide dividend divisor) whole))

(define ((remainder-of divide) dividend divisor)
  (receive (whole rest) (divide dividend divisor) rest))

;;; (euclidean/ dividend divisor)
;;; Guile's name for `div-and-mod`.
(define euclidean/ div-and-mod)

;;; (euclidean-quotient dividend divisor)
;;; Guile's name for `div`.
(define euclidean-quotient div)

;;; (euclidean-remainder dividend divisor)
;;; Guile's name for `mod`.
(define euclidean-remainder mod)

;;; (centered/ dividend divisor)
;;; Guile's name for `div0-and-mod0`.
(define centered/ div0-and-mod0)

;;; (centered-quotient dividend divisor)
;;; Guile's name for `div0`.
(define centered-quotient div0)

;;; (centered-remainder dividend divisor)
;;; Guile's name for `mod0`.
(define centered-remainder mod0)

;;; (ceiling/ dividend divisor)
;;; Like `floor/`, rounding up.
(define (ceiling/ dividend divisor) (divide-rounding ceiling dividend divisor))

;;; (ceiling-quotient dividend divisor)
;;; The first value of `ceiling/`.
(define ceiling-quotient (quotient-of ceiling/))

;;; (ceiling-remainder dividend divisor)
;;; The second value of `ceiling/`.
(define ceiling-remainder (remainder-of ceiling/))

;;; (round/ dividend divisor)
;;; Like `floor/`, rounding to the nearest integer.
(define (round/ dividend divisor) (divide-rounding round dividend divisor))

;;; (round-quotient dividend divisor)
;;; The first value of `round/`.
(define round-quotient (quotient-of round/))

;;; (round-remainder dividend divisor)
;;; The second value of `round/`.
(define round-remainder (remainder-of round/))
