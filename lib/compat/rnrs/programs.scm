;;;; The names of R6RS's (rnrs programs) that are here.

#lang chezscheme
(provide command-line exit)
