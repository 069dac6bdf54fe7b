;;;; SRFI 11.

#lang sfcc/base
(provide let*-values let-values)
