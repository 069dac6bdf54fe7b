;;;; Guile's (ice-9 copy-tree).

#lang sfcc/base
(require compat/guile/data)
(provide copy-tree)
