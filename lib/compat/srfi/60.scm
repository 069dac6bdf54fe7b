;;;; SRFI 60.

#lang sfcc/base
(require compat/guile/numbers compat/number-aliases srfi/151)
(provide arithmetic-shift ash bit-count bit-field bit-set? bitwise-and bitwise-if bitwise-ior
         bitwise-not bitwise-xor booleans->integer copy-bit first-set-bit integer->list
         integer-length list->integer logand logbit? logcount logior lognot logtest logxor
         (rename-out [bitwise-if bitwise-merge] [logtest any-bits-set?]
                     [first-set-bit log2-binary-factors] [bit-field-replace copy-bit-field]
                     [bit-field-rotate rotate-bit-field] [bit-field-reverse reverse-bit-field]))

;;; (integer->list integer [length])
;;; The bits as booleans, the highest first.
(define (integer->list . arguments) (reverse (apply bits->list arguments)))

;;; (list->integer booleans)
;;; The inverse of `integer->list`.
(define (list->integer booleans) (list->bits (reverse booleans)))

;;; (booleans->integer boolean ...)
;;; Like `list->integer`, with the bits as arguments.
(define (booleans->integer . booleans) (list->integer booleans))
