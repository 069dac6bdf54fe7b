;;;; The names of Racket's `racket/keyword` that are here.

#lang racket
(provide keyword->immutable-string)
