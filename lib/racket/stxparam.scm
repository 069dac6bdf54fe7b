;;;; The names of Racket's `racket/stxparam` that are here.

#lang racket
(provide define-syntax-parameter syntax-parameter-value syntax-parameterize)
