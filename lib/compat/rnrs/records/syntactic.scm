;;;; The names of R6RS's (rnrs records syntactic) that are here.

#lang chezscheme
(provide define-record-type record-type-descriptor)
