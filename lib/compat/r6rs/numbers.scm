;;;; R6RS's divisions, and its names for the procedures on bits, small integers and floats.

#lang sfcc/base
(require srfi/private/151-bits)
(provide div mod div-and-mod div0 mod0 div0-and-mod0 bitwise-arithmetic-shift
         bitwise-arithmetic-shift-left bitwise-arithmetic-shift-right bitwise-length
         bitwise-bit-count bitwise-copy-bit bitwise-first-bit-set fx=? fx<? fx>? fx<=? fx>=? fxzero?
         fxpositive? fxnegative? fxodd? fxeven? fxdiv fxmod fxarithmetic-shift
         fxarithmetic-shift-left fxarithmetic-shift-right fixnum->flonum fl=? fl<? fl>? fl<=? fl>=?
         flzero? flpositive? flnegative? real->flonum)

;;; (div dividend divisor)
;;; The quotient that leaves a remainder that is not negative.
;;;   (list (div -7 2) (div -7 -2))  ; => (-4 4)
(define (div dividend divisor) ((if (negative? divisor) ceiling floor) (/ dividend divisor)))

;;; (mod dividend divisor)
;;; The remainder that `div` leaves.
;;;   (list (mod -7 2) (mod -7 -2))  ; => (1 1)
(define (mod dividend divisor)
  (if (and (exact-integer? dividend) (exact-integer? divisor))
      (modulo dividend (abs divisor))
      (- dividend (* divisor (div dividend divisor)))))

;;; (div-and-mod dividend divisor)
;;; The values of `div` and `mod`.
(define (div-and-mod dividend divisor) (values (div dividend divisor) (mod dividend divisor)))

;;; (div0 dividend divisor)
;;; The quotient that leaves the remainder nearest to zero.
;;;   (list (div0 7 4) (mod0 7 4))  ; => (2 -1)
(define (div0 dividend divisor) (div (+ dividend (/ (abs divisor) 2)) divisor))

;;; (mod0 dividend divisor)
;;; The remainder that `div0` leaves.
(define (mod0 dividend divisor) (- dividend (* divisor (div0 dividend divisor))))

;;; (div0-and-mod0 dividend divisor)
;;; The values of `div0` and `mod0`.
(define (div0-and-mod0 dividend divisor) (values (div0 dividend divisor) (mod0 dividend divisor)))

;;; (bitwise-arithmetic-shift integer count)
;;; R6RS's name for `arithmetic-shift`.
(define bitwise-arithmetic-shift arithmetic-shift)

;;; (bitwise-arithmetic-shift-left integer count)
;;; R6RS's name for `arithmetic-shift`.
(define bitwise-arithmetic-shift-left arithmetic-shift)

;;; (bitwise-arithmetic-shift-right integer count)
;;; Like `arithmetic-shift`, to the right.
(define (bitwise-arithmetic-shift-right integer count) (arithmetic-shift integer (- count)))

;;; (bitwise-length integer)
;;; R6RS's name for `integer-length`.
(define bitwise-length integer-length)

;;; (bitwise-bit-count integer)
;;; Like `bit-count`, but the complement of that for a negative integer.
(define (bitwise-bit-count integer) ((if (negative? integer) bitwise-not +) (bit-count integer)))

;;; (bitwise-copy-bit integer index bit)
;;; The integer with the bit at the index replaced.
(define (bitwise-copy-bit integer index bit)
  (bitwise-if (arithmetic-shift 1 index) (arithmetic-shift bit index) integer))

;;; (bitwise-first-bit-set integer)
;;; The index of the lowest bit that is 1, or -1.
(define (bitwise-first-bit-set n) (- (integer-length (bitwise-and n (- n))) 1))

;;; (fx=? a b ...)
;;; R6RS's name for `=` on small integers.
(define fx=? =)

;;; (fx<? a b ...)
;;; R6RS's name for `<` on small integers.
(define fx<? <)

;;; (fx>? a b ...)
;;; R6RS's name for `>` on small integers.
(define fx>? >)

;;; (fx<=? a b ...)
;;; R6RS's name for `<=` on small integers.
(define fx<=? <=)

;;; (fx>=? a b ...)
;;; R6RS's name for `>=` on small integers.
(define fx>=? >=)

;;; (fxzero? integer)
;;; R6RS's name for `zero?` on small integers.
(define fxzero? zero?)

;;; (fxpositive? integer)
;;; R6RS's name for `positive?` on small integers.
(define fxpositive? positive?)

;;; (fxnegative? integer)
;;; R6RS's name for `negative?` on small integers.
(define fxnegative? negative?)

;;; (fxodd? integer)
;;; R6RS's name for `odd?` on small integers.
(define fxodd? odd?)

;;; (fxeven? integer)
;;; R6RS's name for `even?` on small integers.
(define fxeven? even?)

;;; (fxdiv dividend divisor)
;;; R6RS's name for `div` on small integers.
(define fxdiv div)

;;; (fxmod dividend divisor)
;;; R6RS's name for `mod` on small integers.
(define fxmod mod)

;;; (fxarithmetic-shift integer count)
;;; R6RS's name for `arithmetic-shift` on small integers.
(define fxarithmetic-shift arithmetic-shift)

;;; (fxarithmetic-shift-left integer count)
;;; The same as `fxarithmetic-shift`.
(define fxarithmetic-shift-left arithmetic-shift)

;;; (fxarithmetic-shift-right integer count)
;;; Like `fxarithmetic-shift`, to the right.
(define fxarithmetic-shift-right bitwise-arithmetic-shift-right)

;;; (fixnum->flonum integer)
;;; R6RS's name for `inexact` on small integers.
(define fixnum->flonum inexact)

;;; (fl=? a b ...)
;;; R6RS's name for `=` on floats.
(define fl=? =)

;;; (fl<? a b ...)
;;; R6RS's name for `<` on floats.
(define fl<? <)

;;; (fl>? a b ...)
;;; R6RS's name for `>` on floats.
(define fl>? >)

;;; (fl<=? a b ...)
;;; R6RS's name for `<=` on floats.
(define fl<=? <=)

;;; (fl>=? a b ...)
;;; R6RS's name for `>=` on floats.
(define fl>=? >=)

;;; (flzero? float)
;;; R6RS's name for `zero?` on floats.
(define flzero? zero?)

;;; (flpositive? float)
;;; R6RS's name for `positive?` on floats.
(define flpositive? positive?)

;;; (flnegative? float)
;;; R6RS's name for `negative?` on floats.
(define flnegative? negative?)

;;; (real->flonum real)
;;; R6RS's name for `inexact`.
(define real->flonum inexact)
