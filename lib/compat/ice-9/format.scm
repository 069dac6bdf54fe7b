;;;; The names of Guile's (ice-9 format) that are here.

#lang sfcc
(provide format)
