;;;; Racket's `racket/contract`: agreements on values, which blame whoever breaks them.

#lang sfcc/base
(reprovide racket/contract/blame racket/contract/boundaries racket/contract/core
           racket/contract/cues racket/contract/data racket/contract/dependent racket/contract/flat
           racket/contract/functions)
