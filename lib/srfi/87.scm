;;;; SRFI 87.

#lang sfcc/base
(provide => case else)
