;;;; SRFI 9.

#lang sfcc/base
(provide define-record-type)
