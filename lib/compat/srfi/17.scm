;;;; SRFI 17.

#lang sfcc/base
(require compat/guile/setters)
(provide setter
         (rename-out [make-procedure-with-setter getter-with-setter] [%set-place! set!]))
