;;;; The names of R6RS's (rnrs eval) that are here.

#lang chezscheme
(provide environment eval)
