;;;; The names of Racket's `racket/exn` that are here.

#lang racket
(provide)
