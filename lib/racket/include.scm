;;;; The names of Racket's `racket/include` that are here.

#lang racket
(provide include)
