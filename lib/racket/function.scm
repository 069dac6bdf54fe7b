;;;; The names of Racket's `racket/function` that are here.

#lang racket
(provide arity-includes? arity=? conjoin const curry curryr disjoin identity negate normalize-arity
         thunk thunk*)
