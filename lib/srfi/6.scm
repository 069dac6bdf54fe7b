;;;; SRFI 6.

#lang sfcc/base
(provide get-output-string open-input-string open-output-string)
