;;;; SRFI 31.

#lang sfcc/base
(require srfi/private/31-rec)
(provide rec)
