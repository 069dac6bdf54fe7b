;;;; The names of Guile's (ice-9 receive) that are here.

#lang sfcc
(provide receive)
