;;;; SRFI 23.

#lang sfcc/base
(provide error)
