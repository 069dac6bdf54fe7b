;;;; The names of Racket's `racket/future` that are here.

#lang racket
(provide future future? processor-count touch would-be-future)
