;;;; The names of R6RS's (rnrs mutable-pairs) that are here.

#lang chezscheme
(provide set-car! set-cdr!)
