;;;; The names of Racket's `racket/struct` that are here.

#lang racket
(provide make-constructor-style-printer struct->list)
