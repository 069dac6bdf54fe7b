;;;; The names of R6RS's (rnrs) that are here.

#lang chezscheme
(reprovide rnrs/conditions rnrs/files rnrs/base rnrs/syntax-case rnrs/exceptions rnrs/lists
           rnrs/bytevectors rnrs/control rnrs/unicode rnrs/enums rnrs/hashtables rnrs/sorting
           rnrs/programs rnrs/io/ports rnrs/io/simple rnrs/arithmetic/flonums
           rnrs/arithmetic/bitwise rnrs/arithmetic/fixnums rnrs/records/syntactic
           rnrs/records/procedural rnrs/records/inspection)
