;;;; Racket's names for truth values, and its further connectives.

#lang sfcc/base
(provide true false false? xor nand nor implies)

;;; true
;;; Another name for `#t`.
(define true #t)

;;; false
;;; Another name for `#f`.
(define false #f)

;;; (false? value)
;;; Racket's name for `not`.
(define false? not)

;;; (xor a b)
;;; The one true value of the two, or `#f` if both or neither are true.
(define (xor a b) (if a (and (not b) a) b))

;;; (nand test ...)
;;; Whether any test gives `#f`.
(define-syntax-rule (nand test ...) (not (and test ...)))

;;; (nor test ...)
;;; Whether every test gives `#f`.
(define-syntax-rule (nor test ...) (not (or test ...)))

;;; (implies premise conclusion)
;;; The conclusion's value if the premise holds, and otherwise `#t`.
(define-syntax-rule (implies premise conclusion) (if premise conclusion #t))
