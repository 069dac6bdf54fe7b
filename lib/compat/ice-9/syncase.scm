;;;; The names of Guile's (ice-9 syncase) that are here.

#lang sfcc
(provide define-syntax syntax-case syntax-rules with-syntax)
