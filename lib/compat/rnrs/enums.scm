;;;; The names of R6RS's (rnrs enums) that are here.

#lang chezscheme
(provide)
