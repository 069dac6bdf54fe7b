;;;; Macros for the parts of `provide` and `require` forms, where any macro can be used.

#lang sfcc/base
(provide define-provide-syntax define-require-syntax)

;;; (define-provide-syntax name transformer)
;;; The same as `define-syntax`.
(define-syntax-rule (define-provide-syntax target body ...) (define-syntax target body ...))

;;; (define-require-syntax name transformer)
;;; The same as `define-syntax`.
(define-syntax-rule (define-require-syntax target body ...) (define-syntax target body ...))
