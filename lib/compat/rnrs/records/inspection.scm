;;;; The names of R6RS's (rnrs records inspection) that are here.

#lang chezscheme
(provide record-rtd record-type-name record?)
