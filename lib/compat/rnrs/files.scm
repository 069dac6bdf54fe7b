;;;; The names of R6RS's (rnrs files) that are here.

#lang chezscheme
(provide &i/o delete-file file-exists? i/o-error?)
