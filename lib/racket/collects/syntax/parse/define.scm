;;;; The names of Racket's `syntax/parse/define` that are here.

#lang racket
(provide define-simple-macro define-syntax-parse-rule define-syntax-parser)
