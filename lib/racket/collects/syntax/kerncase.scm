;;;; Racket's `syntax/kerncase`: taking expanded code apart.

#lang sfcc/base
(provide kernel-form-identifier-list kernel-syntax-case kernel-syntax-case*)

;;; (kernel-form-identifier-list)
;;; The identifiers of Racket's core forms, as `stops` for `local-expand`.
(define (kernel-form-identifier-list)
  (syntax->list #'(begin begin0 define-values define-syntaxes set! let-values letrec-values lambda
                   case-lambda if quote quote-syntax with-continuation-mark #%app #%top #%datum
                   begin-for-syntax module module* require provide)))

;;; (kernel-syntax-case* form transformer? (literal ...) clause ...)
;;; Like `syntax-case`, with the names of the core forms among its literals.
(define-syntax (kernel-syntax-case* form)
  (syntax-case form ()
    [(_ input _ (literal ...) clause ...)
     (with-syntax ([(core ...)
                    (datum->syntax #'input
                                   '(begin begin0 define-values define-syntaxes set! let-values
                                     letrec-values #%plain-lambda case-lambda if quote quote-syntax
                                     with-continuation-mark #%plain-app #%expression #%top module
                                     module* begin-for-syntax #%require #%provide))])
       #'(syntax-case input (core ... literal ...) clause ...))]))

;;; (kernel-syntax-case form transformer? clause ...)
;;; Like `kernel-syntax-case*`, with no other literals.
(define-syntax-rule (kernel-syntax-case input transformer? clause ...)
  (kernel-syntax-case* input transformer? () clause ...))
