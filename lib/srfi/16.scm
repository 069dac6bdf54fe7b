;;;; SRFI 16.

#lang sfcc/base
(provide case-lambda)
