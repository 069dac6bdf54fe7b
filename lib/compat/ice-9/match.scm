;;;; Guile's `match`, in which a plain list is a pattern for a list. Its patterns become Racket's.

#lang sfcc/base
(require racket/private/match racket/private/match-patterns)
(provide match match-lambda match-lambda* match-let match-let* match-letrec)

(define-syntax guile-pattern
  (%make-match-expander (lambda (form) (translate (cadr (syntax->list form)))) #f))

(define (translate pattern)
  (define (each patterns) (stx-map translate patterns))
  (syntax-case pattern ()
    [(head . parts)
     (case (and (stx-list? #'parts) (syntax-e #'head))
       [(quote) pattern]
       [(quasiquote) #`(head #,(translate-unquoted (stx-car #'parts)))]
       [(and or not) #`(head #,@(each #'parts))]
       [(? $) #`(head #,(stx-car #'parts) #,@(each (stx-cdr #'parts)))]
       [(=) #`(app #,(stx-car #'parts) #,@(each (stx-cdr #'parts)))]
       [else (syntax-case pattern ()
               [(element ...) #`(list #,@(each #'(element ...)))]
               [(element ... . tail) #`(list* #,@(each #'(element ... tail)))])])]
    [#(element ...) #`(vector #,@(each #'(element ...)))]
    [_ pattern]))

;; Only what a quasipattern unquotes is a pattern. `,@` at the end takes the rest of the list.
(define (translate-unquoted pattern)
  (syntax-case pattern (unquote unquote-splicing)
    [(unquote inner) (list #'unquote (translate #'inner))]
    [((unquote-splicing inner)) (list #'unquote (translate #'inner))]
    [(first . rest) (cons (translate-unquoted #'first) (translate-unquoted #'rest))]
    [#(element ...) (list->vector (stx-map translate-unquoted #'(element ...)))]
    [_ pattern]))

;;; (match value [pattern body ...] ...)
;;; Like the usual `match`, but `(a b . c)` matches a list, and `(= f pattern)` stands for `app`.
(define-syntax-rule (match value [pattern . body] ...)
  (%match-clauses match (value) [((guile-pattern pattern)) . body] ...))

;;; (match-lambda [pattern body ...] ...)
;;; A procedure that matches its one argument.
(define-syntax-rule (match-lambda clause ...)
  (lambda (argument) (match argument clause ...)))

;;; (match-lambda* [pattern body ...] ...)
;;; A procedure that matches the list of its arguments.
(define-syntax-rule (match-lambda* clause ...)
  (lambda arguments (match arguments clause ...)))

;;; (match-let [name] ([pattern value] ...) body ...)
;;; Like `let`, named or not, with patterns for names.
(define-syntax match-let
  (syntax-rules ()
    [(_ ([pattern value] ...) body ...)
     (%match-clauses match-let (value ...) [((guile-pattern pattern) ...) body ...])]
    [(_ name ([pattern value] ...) body ...)
     ((letrec ([name (match-lambda** [((guile-pattern pattern) ...) body ...])]) name) value ...)]))

;;; (match-let* ([pattern value] ...) body ...)
;;; Like `let*`, with patterns for names.
(define-syntax match-let*
  (syntax-rules ()
    [(_ () body ...) (let () body ...)]
    [(_ (binding . others) body ...) (match-let (binding) (match-let* others body ...))]))

;;; (match-letrec ([pattern value] ...) body ...)
;;; Like `letrec`, with patterns for names.
(define-syntax-rule (match-letrec ([pattern value] ...) body ...)
  (let () (match-define (guile-pattern pattern) value) ... (let () body ...)))
