;;;; The names of Racket's `racket/symbol` that are here.

#lang racket
(provide symbol->immutable-string)
