;;;; The names of Racket's `racket/format` that are here.

#lang racket
(provide ~.a ~.s ~.v ~a ~e ~r ~s ~v)
