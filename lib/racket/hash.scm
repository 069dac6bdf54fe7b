;;;; The names of Racket's `racket/hash` that are here.

#lang racket
(provide hash-intersect hash-union hash-union!)
