;;;; The names of Racket's `racket/local` that are here.

#lang racket
(provide local)
