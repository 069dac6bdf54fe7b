;;;; The names of Racket's `racket/promise` that are here.

#lang racket
(provide delay force lazy promise-forced? promise?)
