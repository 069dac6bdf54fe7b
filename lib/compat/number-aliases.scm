;;;; Other systems' names for numeric procedures.

#lang sfcc/base
(provide logand logior logxor lognot logcount bitwise-or ash modulo-expt -1+)

;;; logand
;;; The same as `bitwise-and`.
(define logand bitwise-and)

;;; logior
;;; The same as `bitwise-ior`.
(define logior bitwise-ior)

;;; logxor
;;; The same as `bitwise-xor`.
(define logxor bitwise-xor)

;;; lognot
;;; The same as `bitwise-not`.
(define lognot bitwise-not)

;;; logcount
;;; The same as `bit-count`.
(define logcount bit-count)

;;; bitwise-or
;;; The same as `bitwise-ior`.
(define bitwise-or bitwise-ior)

;;; ash
;;; The same as `arithmetic-shift`.
(define ash arithmetic-shift)

;;; modulo-expt
;;; The same as `modular-expt`.
(define modulo-expt modular-expt)

;;; -1+
;;; The same as `sub1`.
(define -1+ sub1)
