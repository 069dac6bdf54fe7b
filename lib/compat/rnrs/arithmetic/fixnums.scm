;;;; The names of R6RS's (rnrs arithmetic fixnums) that are here.

#lang chezscheme
(provide fixnum? fx* fx+ fx- fx<=? fx<? fx=? fx>=? fx>? fxand fxarithmetic-shift
         fxarithmetic-shift-left fxarithmetic-shift-right fxdiv fxeven? fxior fxmax fxmin fxmod
         fxnegative? fxnot fxodd? fxpositive? fxxor fxzero?)
