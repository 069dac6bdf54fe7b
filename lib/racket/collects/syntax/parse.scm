;;;; The names of Racket's `syntax/parse` that are here.

#lang racket
(provide attribute define-splicing-syntax-class define-syntax-class define/syntax-parse syntax-parse
         syntax-parser this-syntax)
