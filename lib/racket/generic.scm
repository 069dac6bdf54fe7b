;;;; The names of Racket's `racket/generic` that are here.

#lang racket
(provide define-generics)
