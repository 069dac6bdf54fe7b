;;;; The names of R6RS's (rnrs control) that are here.

#lang chezscheme
(provide case-lambda do unless when)
