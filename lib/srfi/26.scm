;;;; SRFI 26.

#lang sfcc/base
(require srfi/private/26-cut)
(provide cut cute)
