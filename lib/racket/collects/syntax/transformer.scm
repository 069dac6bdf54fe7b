;;;; Racket's `syntax/transformer`.

#lang sfcc/base
(provide make-variable-like-transformer)

;;; (make-variable-like-transformer reference [setter])
;;; A transformer for a name that stands for `reference`, and whose `set!` calls `setter`. Each is
;;; syntax, or a procedure that is given the use.
(define (make-variable-like-transformer reference [setter #f])
  (make-set!-transformer
   (lambda (form)
     (syntax-case form (set!)
       [(set! name value)
        (cond [(procedure? setter) (setter form)]
              [setter (datum->syntax form (list setter #'value) form)]
              [else (raise-syntax-error #f "cannot mutate identifier" form #'name)])]
       [(name . arguments) (datum->syntax form (cons #'(begin name) #'arguments) form form)]
       [_ (if (procedure? reference) (reference form) reference)]))))
