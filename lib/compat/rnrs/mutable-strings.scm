;;;; The names of R6RS's (rnrs mutable-strings) that are here.

#lang chezscheme
(provide string-fill! string-set!)
