;;;; The names of Racket's `racket/shared` that are here.

#lang racket
(provide shared)
