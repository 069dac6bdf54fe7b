;;;; The names of Racket's `racket` that are here.

#lang racket
(reprovide racket/base racket/bool racket/bytes racket/contract racket/dict racket/file
           racket/format racket/function racket/future racket/list racket/local racket/match
           racket/math racket/path racket/port racket/pretty racket/promise racket/sequence
           racket/set racket/shared racket/stream racket/string racket/vector)
(provide and/c any any/c class class* command-line compound-unit contract-out define-signature
         define-struct/contract define-unit define/contract define/public export get-field import
         include instantiate interface invoke-unit is-a? listof make-object mixin new object% open
         or/c provide/contract send send* struct/contract unit with-contract)
