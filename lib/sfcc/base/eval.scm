;;;; Evaluating data and files. An environment is a syntax object that stands in a namespace.

#lang sfcc/base
(require sfcc/primitives sfcc/control/fluids sfcc/data/paths)
(provide eval load environment interaction-environment scheme-report-environment null-environment
         system-global-environment user-initial-environment the-environment current-module
         current-namespace make-base-namespace make-base-empty-namespace namespace-require
         define-namespace-anchor namespace-anchor->namespace namespace? namespace-variable-value
         namespace-set-variable-value! eval-syntax expand-once macroexpand-1 features local-require)

;;; (interaction-environment)
;;; The environment of the main program, or of the REPL.
(define (interaction-environment) (%request 'main-environment))

;;; (current-namespace [environment])
;;; The parameter for the environment that `eval` and `load` use when they are given none.
(define current-namespace (make-parameter (interaction-environment)))

;;; (eval datum [environment])
;;; Evaluates the datum as a top-level form.
;;;   (eval '(* 7 3) (environment '(scheme base)))  ; => 21
(define (eval datum [environment (current-namespace)])
  ((%request 'eval datum (expect-environment 'eval environment))))

;;; (load file [environment])
;;; Evaluates the forms of a file, and gives the values of the last.
(define (load file [environment (current-namespace)])
  (unless (or (string? file) (path? file)) (%wrong-type 'load "a file name" file))
  (let ([program (%request 'load (path->string file) (expect-environment 'load environment))])
    (let loop ([results (void)])
      (let ([form (%request 'next program)])
        (if form (loop (%top-level-handler #f form)) results)))))

(define (expect-environment who value)
  (if (syntax? value) value (%wrong-type who "an environment" value)))

;;; (environment library ...)
;;; A fresh environment with what these libraries export.
(define (environment . libraries)
  (let ([fresh (%request 'environment 'closed)])
    (eval (cons 'import libraries) fresh)
    fresh))

;;; (scheme-report-environment [version])
;;; A fresh environment with the names of R5RS.
(define (scheme-report-environment [version 5]) (environment '(scheme r5rs)))

;;; (null-environment [version])
;;; A fresh environment with only the syntax of R5RS.
(define (null-environment [version 5])
  (environment
   '(only (scheme r5rs)
          and begin case cond define define-syntax delay do else if lambda let let* let-syntax
          letrec letrec-syntax or quasiquote quote set! syntax-rules unquote unquote-splicing
          => ... _)))

;;; system-global-environment
;;; MIT Scheme's name for the environment of the main program.
(define system-global-environment (interaction-environment))

;;; user-initial-environment
;;; MIT Scheme's other name for the environment of the main program.
(define user-initial-environment (interaction-environment))

;;; (the-environment)
;;; The environment of the main program.
(define the-environment interaction-environment)

;;; (current-module)
;;; Guile's name for `interaction-environment`.
(define current-module interaction-environment)

;;; (make-base-namespace)
;;; A fresh environment with every built-in name.
(define (make-base-namespace) (%request 'environment 'sfcc))

;;; (make-base-empty-namespace)
;;; The same as `make-base-namespace`.
(define make-base-empty-namespace make-base-namespace)

;;; (namespace-require module [environment])
;;; Requires a module in an environment.
(define (namespace-require module [environment (current-namespace)])
  (eval (list #'require module) environment))

;;; (local-require module ...)
;;; Like `require`, in a body, and for that body alone. It does not shadow a local variable.
;;;   (let () (local-require (only-in racket/list [first head])) (head '(1 2)))  ; => 1
(define-syntax (local-require form)
  ;; Each name is bound with the scopes of its module's path, which only this body has.
  (let ([written (syntax-local-introduce form)])
    (eval (datum->syntax written (cons #'require (stx-cdr written)) written) written))
  #'(begin))

;;; (define-namespace-anchor name)
;;; Defines a name for the environment of this file.
(define-syntax-rule (define-namespace-anchor name) (define name (quote-syntax name)))

;;; (namespace-anchor->namespace anchor)
;;; The environment in which the anchor was defined.
(define (namespace-anchor->namespace anchor) anchor)

;;; (namespace? value)
;;; Whether the value can be given to `eval` as an environment.
(define (namespace? value) (and (syntax? value) (not (stx-pair? value))))

;;; (namespace-variable-value name [use-mapping? on-failure environment])
;;; The value of a variable in an environment, or else the result of `(on-failure)`.
(define (namespace-variable-value name [_ #t] [on-failure #f] [environment (current-namespace)])
  (if (and on-failure (not (identifier-binding (datum->syntax environment name))))
      (on-failure)
      (eval name environment)))

;;; (namespace-set-variable-value! name value [map? environment])
;;; Defines a variable in an environment.
(define (namespace-set-variable-value! name value [_ #f] [environment (current-namespace)])
  (eval (list #'define name (list (lambda () value))) environment))

;;; (eval-syntax form [environment])
;;; The same as `eval`.
(define eval-syntax eval)

;;; (expand-once form)
;;; The form as syntax, after one step of the macro at its head.
;;;   (syntax->datum (expand-once '(and a b)))  ; => (if a (and b) #f)
(define (expand-once form) (%request 'expand-once form (current-namespace)))

;;; (macroexpand-1 datum)
;;; Like `expand-once`, giving plain data.
(define (macroexpand-1 datum) (syntax->datum (expand-once datum)))

;;; (features)
;;; The names that `cond-expand` takes as true.
(define (features)
  (list 'sfcc 'r7rs 'exact-closed 'exact-complex 'exact-rational 'ratios 'ieee-float 'full-unicode
        'srfi-0 'srfi-1 'srfi-2 'srfi-6 'srfi-8 'srfi-9 'srfi-11 'srfi-13 'srfi-14 'srfi-16 'srfi-23
        'srfi-26 'srfi-30 'srfi-39 'srfi-41 'srfi-62 'srfi-69 'srfi-87))
