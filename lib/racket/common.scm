;;;; The part of Racket that every file sees.

#lang sfcc/base
(reprovide racket/private/custom-printing racket/private/dates racket/private/dicts
           racket/private/exn-structs racket/private/fixnums racket/private/flonums
           racket/private/for-nested racket/private/for-tables racket/private/for
           racket/private/generators racket/private/generics racket/private/inspectors
           racket/private/loop racket/private/match-patterns racket/private/match
           racket/private/matchers racket/private/math racket/private/mutable-lists
           racket/private/number-format racket/private/position racket/private/random
           racket/private/sequence-combinations racket/private/sequence-operations
           racket/private/sequences racket/private/shared racket/private/stream-operations
           racket/private/stream racket/private/struct-clauses racket/private/struct-info
           racket/private/struct-properties racket/private/struct-type-code
           racket/private/struct-types racket/private/struct racket/private/syntax-case-star
           racket/private/syntax-parse/forms racket/private/syntax-parse/parsers
           racket/private/syntax-parse/patterns racket/private/testing racket/private/unsupported
           racket/private/walk)
