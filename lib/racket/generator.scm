;;;; The names of Racket's `racket/generator` that are here.

#lang racket
(provide generator generator-state generator? in-generator infinite-generator sequence->generator
         sequence->repeated-generator yield)
