;;;; The one procedure of SRFI 151 that R6RS has too.

#lang sfcc/base
(provide bitwise-if)

;;; (bitwise-if mask ones zeros)
;;; The bits of `ones` where the mask has a 1, and elsewhere those of `zeros`.
(define (bitwise-if mask ones zeros)
  (bitwise-xor zeros (bitwise-and mask (bitwise-xor ones zeros))))
