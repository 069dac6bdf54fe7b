;;;; The names of R6RS's (rnrs r5rs) that are here.

#lang chezscheme
(provide delay exact->inexact force inexact->exact modulo null-environment quotient remainder
         scheme-report-environment)
