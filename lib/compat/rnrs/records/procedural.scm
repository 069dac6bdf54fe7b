;;;; The names of R6RS's (rnrs records procedural) that are here.

#lang chezscheme
(provide record-accessor record-constructor record-predicate)
