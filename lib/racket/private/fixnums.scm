;;;; Racket's procedures on small integers. Here they take any numbers.

#lang sfcc/base
(provide most-positive-fixnum most-negative-fixnum fx->fl fl->fx fx+ fx- fx* fx= fx< fx> fx<= fx>=
         fxabs fxmin fxmax fxquotient fxremainder fxmodulo fxand fxior fxxor fxnot fxlshift
         fxrshift)

;;; fx->fl
;;; The same as `inexact`.
(define fx->fl inexact)

;;; fl->fx
;;; The same as `exact-truncate`.
(define fl->fx exact-truncate)

;;; fx+
;;; The same as `+`.
(define fx+ +)

;;; fx-
;;; The same as `-`.
(define fx- -)

;;; fx*
;;; The same as `*`.
(define fx* *)

;;; fx=
;;; The same as `=`.
(define fx= =)

;;; fx<
;;; The same as `<`.
(define fx< <)

;;; fx>
;;; The same as `>`.
(define fx> >)

;;; fx<=
;;; The same as `<=`.
(define fx<= <=)

;;; fx>=
;;; The same as `>=`.
(define fx>= >=)

;;; fxabs
;;; The same as `abs`.
(define fxabs abs)

;;; fxmin
;;; The same as `min`.
(define fxmin min)

;;; fxmax
;;; The same as `max`.
(define fxmax max)

;;; fxquotient
;;; The same as `quotient`.
(define fxquotient quotient)

;;; fxremainder
;;; The same as `remainder`.
(define fxremainder remainder)

;;; fxmodulo
;;; The same as `modulo`.
(define fxmodulo modulo)

;;; fxand
;;; The same as `bitwise-and`.
(define fxand bitwise-and)

;;; fxior
;;; The same as `bitwise-ior`.
(define fxior bitwise-ior)

;;; fxxor
;;; The same as `bitwise-xor`.
(define fxxor bitwise-xor)

;;; fxnot
;;; The same as `bitwise-not`.
(define fxnot bitwise-not)

;;; fxlshift
;;; The same as `arithmetic-shift`.
(define fxlshift arithmetic-shift)

;;; (fxrshift integer count)
;;; The integer shifted right by `count` bits.
(define (fxrshift n count) (arithmetic-shift n (- count)))

;;; most-negative-fixnum
;;; The smallest integer that needs no memory of its own.
(define most-negative-fixnum (- (expt 2 61)))

;;; most-positive-fixnum
;;; The largest integer that needs no memory of its own.
(define most-positive-fixnum (- (expt 2 61) 1))
