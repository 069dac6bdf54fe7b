;;;; The names of R6RS's (rnrs sorting) that are here.

#lang chezscheme
(provide list-sort vector-sort vector-sort!)
