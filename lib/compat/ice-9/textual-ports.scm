;;;; The names of Guile's (ice-9 textual-ports) that are here.

#lang sfcc
(provide get-char get-line get-string-all get-string-n lookahead-char put-char put-string)
