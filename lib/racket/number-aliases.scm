;;;; Other systems' names for numeric procedures. The `fl` and `fx` ones take any numbers.

(provide logand logior logxor lognot logcount bitwise-or ash modulo-expt -1+ real->double-flonum
         ->fl fx->fl fl->fx fl->exact-integer fl+ fl- fl* fl/ fl= fl< fl> fl<= fl>= flabs flmin
         flmax flsqrt flfloor flceiling flround fltruncate flsin flcos fltan flatan flexp fllog
         flexpt fx+ fx- fx* fx= fx< fx> fx<= fx>= fxabs fxmin fxmax fxquotient fxremainder fxmodulo
         fxand fxior fxxor fxnot fxlshift fxrshift)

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

;;; real->double-flonum
;;; The same as `inexact`.
(define real->double-flonum inexact)

;;; ->fl
;;; The same as `inexact`.
(define ->fl inexact)

;;; fx->fl
;;; The same as `inexact`.
(define fx->fl inexact)

;;; fl->fx
;;; The same as `exact-truncate`.
(define fl->fx exact-truncate)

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

;;; flsqrt
;;; The same as `sqrt`.
(define flsqrt sqrt)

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

;;; fllog
;;; The same as `log`.
(define fllog log)

;;; flexpt
;;; The same as `expt`.
(define flexpt expt)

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
