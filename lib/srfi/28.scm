;;;; SRFI 28.

#lang sfcc/base
(provide format)
