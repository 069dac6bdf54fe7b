;;;; Racket's `syntax/macro-testing`: ways for a test to see what happens during expansion.

#lang sfcc/base
(require sfcc/control/errors sfcc/control/exceptions)
(provide convert-syntax-error convert-compile-time-error phase1-eval)

(define ((converting converts?) form)
  (syntax-case form ()
    [(_ expression)
     (with-handlers ([converts? (lambda (raised) #`(raise '#,raised))])
       (local-expand #'expression 'expression '()))]))

;;; (convert-syntax-error expression)
;;; The expression, but a syntax error in it is raised only when it runs.
;;;   (try (convert-syntax-error (if)) (catch e 'refused))  ; => refused
(define-syntax convert-syntax-error (converting exn:fail:syntax?))

;;; (convert-compile-time-error expression)
;;; Like `convert-syntax-error`, for whatever a transformer raises.
(define-syntax convert-compile-time-error (converting (lambda (raised) #t)))

;;; (phase1-eval expression)
;;; The value that the expression has during expansion, quoted.
;;;   (phase1-eval (list 1 2))  ; => (1 2)
(define-syntax-rule (phase1-eval expression)
  (let-syntax ([value (lambda (_) #`(quote #,expression))]) (value)))
