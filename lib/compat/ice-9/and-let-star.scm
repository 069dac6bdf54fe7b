;;;; Guile's (ice-9 and-let-star).

#lang sfcc/base
(provide and-let*)
