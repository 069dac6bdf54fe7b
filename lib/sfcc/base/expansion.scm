;;;; What a transformer can ask of the expander: to expand, to bind, to lift, and where it stands.

#lang sfcc/base
(require sfcc/primitives)
(provide local-expand syntax-local-expand-expression expand expand-syntax expand-to-top-form
         syntax-transforming? syntax-local-context syntax-local-name syntax-local-phase-level
         syntax-local-lift-expression syntax-local-lift-values-expression
         syntax-local-lift-module-end-declaration syntax-local-make-definition-context
         syntax-local-bind-syntaxes internal-definition-context? internal-definition-context-seal
         internal-definition-context-introduce internal-definition-context-add-scopes
         internal-definition-context-splice-binding-identifier syntax-local-identifier-as-binding
         syntax-local-value/immediate syntax-parameter-value syntax-track-origin rename-transformer?
         rename-transformer-target set!-transformer? set!-transformer-procedure
         identifier-binding-symbol letrec-syntaxes+values)

(define (expect-syntax who value)
  (if (syntax? value) value (%wrong-type who "a syntax object" value)))

;;; (local-expand form context stops [definition-contexts])
;;; The form, expanded where the running macro stands. With `'()` as `stops` it is expanded all the
;;; way, to Racket's core forms and the control forms. Otherwise only the macros at its head are, up
;;; to a core form or one of the `stops`. `context` is what `syntax-local-context` gives.
;;;   (let-syntax ([core (lambda (_) #`'#,(local-expand #'(and 1 2) 'expression '()))])
;;;     (core))  ; => (if (quote 1) (quote 2) (quote #f))
(define (local-expand form context stops [definition-contexts '()])
  (%request 'local-expand (datum->syntax #f form) context stops definition-contexts))

;;; (syntax-local-expand-expression form [opaque-only?])
;;; Two values, each the expression expanded all the way. With `opaque-only?` the first is `#f`.
(define (syntax-local-expand-expression form [opaque-only? #f])
  (let ([expanded (local-expand form 'expression '())])
    (values (and (not opaque-only?) expanded) expanded)))

;;; (expand form)
;;; A top-level form as syntax, expanded all the way in the current namespace.
;;;   (syntax->datum (expand '(let ([x 1]) x)))  ; => (let-values (((x) (quote 1))) x)
(define (expand form) (%request 'expand form (current-namespace) #t))

;;; (expand-syntax form)
;;; The same as `expand`.
(define expand-syntax expand)

;;; (expand-to-top-form form)
;;; Like `expand`, but only until the form's head is a core form.
(define (expand-to-top-form form) (%request 'expand form (current-namespace) #f))

;;; (syntax-transforming?)
;;; Whether a macro's transformer is running.
(define (syntax-transforming?) (%request 'transforming))

;;; (syntax-local-context)
;;; Where the running macro stands: `expression`, `module`, `top-level`, or in a body, a list.
(define (syntax-local-context) (%request 'syntax-local-context))

;;; (syntax-local-name)
;;; The name of the variable whose value the running macro stands for, or `#f`.
;;;   (let-syntax ([own (lambda (_) #`'#,(syntax-local-name))]) (let ([x (own)]) x))  ; => x
(define (syntax-local-name) (%request 'syntax-local-name))

;;; (syntax-local-phase-level)
;;; Always 0.
(define (syntax-local-phase-level) 0)

;;; (syntax-local-lift-expression form)
;;; An identifier for the expression's value, which is computed once, before the top-level form that
;;; holds the running macro.
(define (syntax-local-lift-expression form) (car (syntax-local-lift-values-expression 1 form)))

;;; (syntax-local-lift-values-expression count form)
;;; Like `syntax-local-lift-expression`, giving a list with an identifier for each value.
(define (syntax-local-lift-values-expression count form)
  (syntax->list (%request 'syntax-local-lift-expression
                          (expect-syntax 'syntax-local-lift-expression form) count)))

;;; (syntax-local-lift-module-end-declaration form)
;;; Puts a form at the end of the module. The running macro must stand at its top level.
(define (syntax-local-lift-module-end-declaration form)
  (%request 'syntax-local-lift-module-end-declaration
            (expect-syntax 'syntax-local-lift-module-end-declaration form))
  (void))

;;; (syntax-local-make-definition-context [parent])
;;; A place for the bindings of a body that a macro expands by itself, with `local-expand`.
(define (syntax-local-make-definition-context [parent #f] [add-scope? #t])
  (%request 'syntax-local-make-definition-context parent))

;;; (internal-definition-context? value)
;;; Whether `syntax-local-make-definition-context` made the value.
(define (internal-definition-context? value) (and (%request 'context-scope value) #t))

(define (scope-of who context)
  (or (%request 'context-scope context) (%wrong-type who "a definition context" context)))

;;; (syntax-local-bind-syntaxes identifiers expression context)
;;; Binds the identifiers in a definition context: as macros, to the values of the expression, or if
;;; that is `#f`, as variables. Gives them as they are bound.
(define (syntax-local-bind-syntaxes identifiers expression context [others '()])
  (scope-of 'syntax-local-bind-syntaxes context)
  (syntax->list
   (%request 'syntax-local-bind-syntaxes (datum->syntax #f identifiers) expression context)))

;;; (internal-definition-context-introduce context form [mode])
;;; The form with the context's scope. The mode is `flip`, `add` or `remove`.
(define (internal-definition-context-introduce context form [mode 'flip])
  (%change-scope form (scope-of 'internal-definition-context-introduce context) mode))

;;; (internal-definition-context-add-scopes context form)
;;; The form as if it were written inside the context.
(define (internal-definition-context-add-scopes context form)
  (internal-definition-context-introduce context form 'add))

;;; (internal-definition-context-splice-binding-identifier context identifier)
;;; The identifier as if it were written outside the context.
(define (internal-definition-context-splice-binding-identifier context identifier)
  (internal-definition-context-introduce context identifier 'remove))

;;; (internal-definition-context-seal context)
;;; Does nothing, as in Racket.
(define (internal-definition-context-seal context) (void))

;;; (syntax-local-identifier-as-binding identifier)
;;; The identifier as a definition in the running macro's place would bind it.
(define (syntax-local-identifier-as-binding identifier [context #f])
  (%request 'as-binding (expect-syntax 'syntax-local-identifier-as-binding identifier)))

;;; (syntax-local-value/immediate identifier [on-failure] [context])
;;; Like `syntax-local-value`, but stops at a rename transformer. Its target is a second value.
(define (syntax-local-value/immediate identifier [on-failure #f] [context #f])
  (let ([found (%request 'local-value (expect-syntax 'syntax-local-value identifier) #f context)])
    (if found (apply values found) (syntax-local-value identifier on-failure context))))

;;; (syntax-parameter-value identifier)
;;; The value that a syntax parameter has where the running macro stands.
(define (syntax-parameter-value identifier) (syntax-local-value identifier))

;;; (syntax-track-origin form original identifier)
;;; The form with the properties of `original`, and with the identifier added to its `origin`.
(define (syntax-track-origin form original identifier)
  (let ([origin (cons identifier (or (syntax-property original 'origin) '()))])
    (%inherit-properties form (syntax-property original 'origin origin))))

;;; (rename-transformer? value)
;;; Whether `make-rename-transformer` made the value, or it has `prop:rename-transformer`.
(define (rename-transformer? value) (and (%rename-target value) #t))

;;; (rename-transformer-target transformer)
;;; The identifier that a rename transformer stands for.
(define (rename-transformer-target transformer)
  (or (%rename-target transformer)
      (%wrong-type 'rename-transformer-target "a rename transformer" transformer)))

;;; (set!-transformer? value)
;;; Whether `make-set!-transformer` made the value, or it has `prop:set!-transformer`.
(define (set!-transformer? value)
  (and (or (%set!-procedure value) (%record-property value 'set!-transformer)) #t))

;;; (set!-transformer-procedure transformer)
;;; The procedure of one argument that expands the uses of a `set!` transformer.
(define (set!-transformer-procedure transformer)
  (cond [(%set!-procedure transformer)]
        [(%record-property transformer 'set!-transformer) => (lambda (fetch) (fetch transformer))]
        [else (%wrong-type 'set!-transformer-procedure "a set! transformer" transformer)]))

;;; (identifier-binding-symbol identifier [phase])
;;; A symbol that is the same for identifiers that are `free-identifier=?`.
(define (identifier-binding-symbol identifier [phase 0])
  (let ([found (%request 'binding (expect-syntax 'identifier-binding-symbol identifier))])
    (if found (cdr found) (syntax-e identifier))))

;;; (letrec-syntaxes+values ([(macro ...) transformers] ...) ([(variable ...) values] ...) body ...)
;;; Binds macros and variables, all of which can name each other.
(define-syntax-rule (letrec-syntaxes+values ([macros transformers] ...) ([variables results] ...)
                      body ...)
  (let ()
    (define-syntaxes macros transformers) ...
    (define-values variables results) ...
    (let () body ...)))
