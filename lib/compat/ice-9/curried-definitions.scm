;;;; The names of Guile's (ice-9 curried-definitions) that are here.

#lang sfcc
(provide define define* define-public)
