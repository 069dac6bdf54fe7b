;;;; SRFI 2.

#lang sfcc/base
(provide and-let*)
