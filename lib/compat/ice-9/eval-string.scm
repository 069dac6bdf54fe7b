;;;; The names of Guile's (ice-9 eval-string) that are here.

#lang sfcc
(provide eval-string)
