;;;; Guile's forms that take apart a list of optional or keyed arguments.

#lang sfcc/base
(require compat/guile/modules compat/guile/procedures)
(provide let-optional let-optional* let-keywords let-keywords* define*-public define* lambda*)

;;; (let-optional* arguments (binding ...) body ...)
;;; Binds each `name` or `(name default)` to the next of the arguments, if there is one.
;;;   (let-optional* '(1) (a [b (+ a 1)]) (list a b))  ; => (1 2)
(define-syntax-rule (let-optional* arguments (binding ...) body ...)
  (apply (lambda* (#:optional binding ... . others) body ...) arguments))

;;; (let-optional arguments (binding ...) body ...)
;;; The same as `let-optional*`.
(define-syntax-rule (let-optional . parts) (let-optional* . parts))

;;; (let-keywords* arguments allow-others? (binding ...) body ...)
;;; Binds each `name` or `(name default)` to what follows its keyword among the arguments.
;;;   (let-keywords* '(#:b 5) #f ([a 1] b) (list a b))  ; => (1 5)
(define-syntax let-keywords*
  (syntax-rules ()
    [(_ arguments #f (binding ...) body ...)
     (apply (lambda* (#:key binding ...) body ...) arguments)]
    [(_ arguments #t (binding ...) body ...)
     (apply (lambda* (#:key binding ... #:allow-other-keys) body ...) arguments)]))

;;; (let-keywords arguments allow-others? (binding ...) body ...)
;;; The same as `let-keywords*`.
(define-syntax-rule (let-keywords . parts) (let-keywords* . parts))

;;; (define*-public (name parameter ...) body ...)
;;; Like `define*`, and provides the name.
(define-syntax-rule (define*-public (name . formals) body ...)
  (define-public name (lambda* formals body ...)))
