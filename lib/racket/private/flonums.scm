;;;; Racket's procedures on floats. Here they take any numbers.

#lang sfcc/base
(provide real->double-flonum ->fl fl->exact-integer fl+ fl- fl* fl/ fl= fl< fl> fl<= fl>= flabs
         flmin flmax flsqrt flfloor flceiling flround fltruncate flsin flcos fltan flatan flexp
         fllog flexpt flasin flacos double-flonum?)

;;; real->double-flonum
;;; The same as `inexact`.
(define real->double-flonum inexact)

;;; ->fl
;;; The same as `inexact`.
(define ->fl inexact)

;;; fl->exact-integer
;;; The same as `exact`.
(define fl->exact-integer exact)

;;; fl+
;;; The same as `+`.
(define fl+ +)

;;; fl-
;;; The same as `-`.
(define fl- -)

;;; fl*
;;; The same as `*`.
(define fl* *)

;;; fl/
;;; The same as `/`.
(define fl/ /)

;;; fl=
;;; The same as `=`.
(define fl= =)

;;; fl<
;;; The same as `<`.
(define fl< <)

;;; fl>
;;; The same as `>`.
(define fl> >)

;;; fl<=
;;; The same as `<=`.
(define fl<= <=)

;;; fl>=
;;; The same as `>=`.
(define fl>= >=)

;;; flabs
;;; The same as `abs`.
(define flabs abs)

;;; flmin
;;; The same as `min`.
(define flmin min)

;;; flmax
;;; The same as `max`.
(define flmax max)

;;; (flsqrt real)
;;; Like `sqrt`, but gives `+nan.0` for a negative number.
(define (flsqrt x) (if (< x 0) +nan.0 (sqrt x)))

;;; flfloor
;;; The same as `floor`.
(define flfloor floor)

;;; flceiling
;;; The same as `ceiling`.
(define flceiling ceiling)

;;; flround
;;; The same as `round`.
(define flround round)

;;; fltruncate
;;; The same as `truncate`.
(define fltruncate truncate)

;;; flsin
;;; The same as `sin`.
(define flsin sin)

;;; flcos
;;; The same as `cos`.
(define flcos cos)

;;; fltan
;;; The same as `tan`.
(define fltan tan)

;;; flatan
;;; The same as `atan`.
(define flatan atan)

;;; flexp
;;; The same as `exp`.
(define flexp exp)

;;; (fllog real)
;;; Like `log`, but gives `+nan.0` for a negative number.
(define (fllog x) (if (< x 0) +nan.0 (log x)))

(define (real-or-nan z) (if (real? z) z +nan.0))

;;; (flexpt base exponent)
;;; Like `expt`, but gives `+nan.0` for a result that is not real.
(define (flexpt x y) (real-or-nan (expt x y)))

;;; (flasin real)
;;; Like `asin`, but gives `+nan.0` for a result that is not real.
(define (flasin x) (real-or-nan (asin x)))

;;; (flacos real)
;;; Like `acos`, but gives `+nan.0` for a result that is not real.
(define (flacos x) (real-or-nan (acos x)))

;;; double-flonum?
;;; The same as `flonum?`.
(define double-flonum? flonum?)
