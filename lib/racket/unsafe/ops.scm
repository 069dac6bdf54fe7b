;;;; Racket's unchecked operations. Here each is the checked one.

#lang sfcc/base
(require racket/private/fixnums racket/private/flonums)
(provide unsafe-car unsafe-cdr unsafe-mcar unsafe-mcdr unsafe-set-mcar! unsafe-set-mcdr!
         unsafe-unbox unsafe-set-box! unsafe-list-ref unsafe-list-tail unsafe-vector-length
         unsafe-vector-ref unsafe-vector-set! unsafe-string-length unsafe-string-ref
         unsafe-string-set! unsafe-bytes-length unsafe-bytes-ref unsafe-bytes-set! unsafe-char=?
         unsafe-char<? unsafe-char>? unsafe-char<=? unsafe-char>=? unsafe-char->integer unsafe-fl+
         unsafe-fl- unsafe-fl* unsafe-fl/ unsafe-fl= unsafe-fl< unsafe-fl> unsafe-fl<= unsafe-fl>=
         unsafe-flabs unsafe-flmin unsafe-flmax unsafe-flsqrt unsafe-flfloor unsafe-flceiling
         unsafe-flround unsafe-fltruncate unsafe-flsin unsafe-flcos unsafe-fltan unsafe-flatan
         unsafe-flexp unsafe-fllog unsafe-flexpt unsafe-fx->fl unsafe-fl->fx unsafe-fx+ unsafe-fx-
         unsafe-fx* unsafe-fx= unsafe-fx< unsafe-fx> unsafe-fx<= unsafe-fx>= unsafe-fxabs
         unsafe-fxmin unsafe-fxmax unsafe-fxquotient unsafe-fxremainder unsafe-fxmodulo unsafe-fxand
         unsafe-fxior unsafe-fxxor unsafe-fxnot unsafe-fxlshift unsafe-fxrshift
         unsafe-vector*-length unsafe-vector*-ref unsafe-vector*-set! unsafe-flvector-length
         unsafe-flvector-ref unsafe-flvector-set! unsafe-fxvector-length unsafe-fxvector-ref
         unsafe-fxvector-set!)

;;; unsafe-car
;;; The same as `car`.
(define unsafe-car car)

;;; unsafe-cdr
;;; The same as `cdr`.
(define unsafe-cdr cdr)

;;; unsafe-mcar
;;; The same as `mcar`.
(define unsafe-mcar mcar)

;;; unsafe-mcdr
;;; The same as `mcdr`.
(define unsafe-mcdr mcdr)

;;; unsafe-set-mcar!
;;; The same as `set-mcar!`.
(define unsafe-set-mcar! set-mcar!)

;;; unsafe-set-mcdr!
;;; The same as `set-mcdr!`.
(define unsafe-set-mcdr! set-mcdr!)

;;; unsafe-unbox
;;; The same as `unbox`.
(define unsafe-unbox unbox)

;;; unsafe-set-box!
;;; The same as `set-box!`.
(define unsafe-set-box! set-box!)

;;; unsafe-list-ref
;;; The same as `list-ref`.
(define unsafe-list-ref list-ref)

;;; unsafe-list-tail
;;; The same as `list-tail`.
(define unsafe-list-tail list-tail)

;;; unsafe-vector-length
;;; The same as `vector-length`.
(define unsafe-vector-length vector-length)

;;; unsafe-vector-ref
;;; The same as `vector-ref`.
(define unsafe-vector-ref vector-ref)

;;; unsafe-vector-set!
;;; The same as `vector-set!`.
(define unsafe-vector-set! vector-set!)

;;; unsafe-string-length
;;; The same as `string-length`.
(define unsafe-string-length string-length)

;;; unsafe-string-ref
;;; The same as `string-ref`.
(define unsafe-string-ref string-ref)

;;; unsafe-string-set!
;;; The same as `string-set!`.
(define unsafe-string-set! string-set!)

;;; unsafe-bytes-length
;;; The same as `bytes-length`.
(define unsafe-bytes-length bytes-length)

;;; unsafe-bytes-ref
;;; The same as `bytes-ref`.
(define unsafe-bytes-ref bytes-ref)

;;; unsafe-bytes-set!
;;; The same as `bytes-set!`.
(define unsafe-bytes-set! bytes-set!)

;;; unsafe-char=?
;;; The same as `char=?`.
(define unsafe-char=? char=?)

;;; unsafe-char<?
;;; The same as `char<?`.
(define unsafe-char<? char<?)

;;; unsafe-char>?
;;; The same as `char>?`.
(define unsafe-char>? char>?)

;;; unsafe-char<=?
;;; The same as `char<=?`.
(define unsafe-char<=? char<=?)

;;; unsafe-char>=?
;;; The same as `char>=?`.
(define unsafe-char>=? char>=?)

;;; unsafe-char->integer
;;; The same as `char->integer`.
(define unsafe-char->integer char->integer)

;;; unsafe-fl+
;;; The same as `fl+`.
(define unsafe-fl+ fl+)

;;; unsafe-fl-
;;; The same as `fl-`.
(define unsafe-fl- fl-)

;;; unsafe-fl*
;;; The same as `fl*`.
(define unsafe-fl* fl*)

;;; unsafe-fl/
;;; The same as `fl/`.
(define unsafe-fl/ fl/)

;;; unsafe-fl=
;;; The same as `fl=`.
(define unsafe-fl= fl=)

;;; unsafe-fl<
;;; The same as `fl<`.
(define unsafe-fl< fl<)

;;; unsafe-fl>
;;; The same as `fl>`.
(define unsafe-fl> fl>)

;;; unsafe-fl<=
;;; The same as `fl<=`.
(define unsafe-fl<= fl<=)

;;; unsafe-fl>=
;;; The same as `fl>=`.
(define unsafe-fl>= fl>=)

;;; unsafe-flabs
;;; The same as `flabs`.
(define unsafe-flabs flabs)

;;; unsafe-flmin
;;; The same as `flmin`.
(define unsafe-flmin flmin)

;;; unsafe-flmax
;;; The same as `flmax`.
(define unsafe-flmax flmax)

;;; unsafe-flsqrt
;;; The same as `flsqrt`.
(define unsafe-flsqrt flsqrt)

;;; unsafe-flfloor
;;; The same as `flfloor`.
(define unsafe-flfloor flfloor)

;;; unsafe-flceiling
;;; The same as `flceiling`.
(define unsafe-flceiling flceiling)

;;; unsafe-flround
;;; The same as `flround`.
(define unsafe-flround flround)

;;; unsafe-fltruncate
;;; The same as `fltruncate`.
(define unsafe-fltruncate fltruncate)

;;; unsafe-flsin
;;; The same as `flsin`.
(define unsafe-flsin flsin)

;;; unsafe-flcos
;;; The same as `flcos`.
(define unsafe-flcos flcos)

;;; unsafe-fltan
;;; The same as `fltan`.
(define unsafe-fltan fltan)

;;; unsafe-flatan
;;; The same as `flatan`.
(define unsafe-flatan flatan)

;;; unsafe-flexp
;;; The same as `flexp`.
(define unsafe-flexp flexp)

;;; unsafe-fllog
;;; The same as `fllog`.
(define unsafe-fllog fllog)

;;; unsafe-flexpt
;;; The same as `flexpt`.
(define unsafe-flexpt flexpt)

;;; unsafe-fx->fl
;;; The same as `fx->fl`.
(define unsafe-fx->fl fx->fl)

;;; unsafe-fl->fx
;;; The same as `fl->fx`.
(define unsafe-fl->fx fl->fx)

;;; unsafe-fx+
;;; The same as `fx+`.
(define unsafe-fx+ fx+)

;;; unsafe-fx-
;;; The same as `fx-`.
(define unsafe-fx- fx-)

;;; unsafe-fx*
;;; The same as `fx*`.
(define unsafe-fx* fx*)

;;; unsafe-fx=
;;; The same as `fx=`.
(define unsafe-fx= fx=)

;;; unsafe-fx<
;;; The same as `fx<`.
(define unsafe-fx< fx<)

;;; unsafe-fx>
;;; The same as `fx>`.
(define unsafe-fx> fx>)

;;; unsafe-fx<=
;;; The same as `fx<=`.
(define unsafe-fx<= fx<=)

;;; unsafe-fx>=
;;; The same as `fx>=`.
(define unsafe-fx>= fx>=)

;;; unsafe-fxabs
;;; The same as `fxabs`.
(define unsafe-fxabs fxabs)

;;; unsafe-fxmin
;;; The same as `fxmin`.
(define unsafe-fxmin fxmin)

;;; unsafe-fxmax
;;; The same as `fxmax`.
(define unsafe-fxmax fxmax)

;;; unsafe-fxquotient
;;; The same as `fxquotient`.
(define unsafe-fxquotient fxquotient)

;;; unsafe-fxremainder
;;; The same as `fxremainder`.
(define unsafe-fxremainder fxremainder)

;;; unsafe-fxmodulo
;;; The same as `fxmodulo`.
(define unsafe-fxmodulo fxmodulo)

;;; unsafe-fxand
;;; The same as `fxand`.
(define unsafe-fxand fxand)

;;; unsafe-fxior
;;; The same as `fxior`.
(define unsafe-fxior fxior)

;;; unsafe-fxxor
;;; The same as `fxxor`.
(define unsafe-fxxor fxxor)

;;; unsafe-fxnot
;;; The same as `fxnot`.
(define unsafe-fxnot fxnot)

;;; unsafe-fxlshift
;;; The same as `fxlshift`.
(define unsafe-fxlshift fxlshift)

;;; unsafe-fxrshift
;;; The same as `fxrshift`.
(define unsafe-fxrshift fxrshift)

;;; unsafe-vector*-length
;;; The same as `vector-length`.
(define unsafe-vector*-length vector-length)

;;; unsafe-vector*-ref
;;; The same as `vector-ref`.
(define unsafe-vector*-ref vector-ref)

;;; unsafe-vector*-set!
;;; The same as `vector-set!`.
(define unsafe-vector*-set! vector-set!)

;;; unsafe-flvector-length
;;; The same as `vector-length`.
(define unsafe-flvector-length vector-length)

;;; unsafe-flvector-ref
;;; The same as `vector-ref`.
(define unsafe-flvector-ref vector-ref)

;;; unsafe-flvector-set!
;;; The same as `vector-set!`.
(define unsafe-flvector-set! vector-set!)

;;; unsafe-fxvector-length
;;; The same as `vector-length`.
(define unsafe-fxvector-length vector-length)

;;; unsafe-fxvector-ref
;;; The same as `vector-ref`.
(define unsafe-fxvector-ref vector-ref)

;;; unsafe-fxvector-set!
;;; The same as `vector-set!`.
(define unsafe-fxvector-set! vector-set!)
