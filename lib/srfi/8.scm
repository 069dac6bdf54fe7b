;;;; SRFI 8.

#lang sfcc/base
(provide receive)
