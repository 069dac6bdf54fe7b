;;;; The names of R6RS's (rnrs exceptions) that are here.

#lang chezscheme
(provide => else guard raise raise-continuable with-exception-handler)
