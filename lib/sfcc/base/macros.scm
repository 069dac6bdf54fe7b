;;;; The kit for writing macros.

#lang sfcc/base
(require sfcc/primitives sfcc/control/raising sfcc/data/lists sfcc/data/search)
(provide define-syntax-rule identifier-syntax with-syntax with-syntax* define/with-syntax syntax/loc
         quasisyntax/loc define-for-syntax define-syntaxes define-macro defmacro
         er-macro-transformer make-variable-transformer free-identifier=? identifier-binding
         syntax-local-value syntax-local-introduce make-syntax-introducer check-duplicate-identifier
         format-symbol generate-temporaries generate-temporary format-id raise-syntax-error
         syntax-violation stx-pair? stx-null? stx-list? stx-car stx-cdr stx->list stx-map
         define-values-for-syntax
         (internal-out %stand-in %belongs-inside %rules->procedure %no-clause-matches))

;;; (define-syntax-rule (name pattern ...) template)
;;; Defines a macro that has one rule.
;;;   (let () (define-syntax-rule (twice e) (list e e)) (twice 1))  ; => (1 1)
(define-syntax define-syntax-rule
  (syntax-rules ()
    [(_ (name . pattern) template)
     (define-syntax name (syntax-rules () [(_ . pattern) template]))]
    [(_ (name . pattern) documentation template)
     (define-syntax name (syntax-rules () documentation [(_ . pattern) template]))]))

;;; (identifier-syntax template)
;;; (identifier-syntax [name template] [(set! name value) assignment])
;;; A transformer for a name that stands for the template, wherever it is used.
;;;   (let-syntax ([one (identifier-syntax 1)]) (+ one one))  ; => 2
(define-syntax identifier-syntax
  (syntax-rules (set!)
    [(_ template) (syntax-rules () [(_ . arguments) (template . arguments)] [_ template])]
    [(_ [name template] [(set! target value) assignment])
     (syntax-id-rules (set!)
       [(set! target value) assignment]
       [(name . arguments) (template . arguments)]
       [name template])]))

;; A transformer for a keyword that is out of place.
(define-syntax-rule (%belongs-inside message)
  (syntax-rules () [_ (syntax-error message)]))

(define (%rules->procedure rules)
  (lambda (form) (%request 'rewrite rules form)))

;; Stands for a procedure of the library until a transformer first calls it.
(define ((%stand-in definition) . arguments) (apply (%request 'definition definition) arguments))

;; A macro of the library passes its patterns too, and so can say where the form stops matching.
(define (%no-clause-matches form . patterns)
  (let* ([form (datum->syntax #f form)] [stop (apply %request 'nearest form patterns)])
    (if stop
        (raise-syntax-error #f (cadr stop) form (car stop))
        (raise-syntax-error #f "bad syntax" form))))

;;; (with-syntax ([pattern value] ...) body ...)
;;; Binds pattern variables for the templates in the body.
;;;   (syntax->datum (with-syntax ([(a ...) '(1 2)]) #'(+ a ...)))  ; => (+ 1 2)
(define-syntax with-syntax
  (syntax-rules ()
    [(_ ([pattern value] ...) body ...)
     (syntax-case (list (datum->syntax (quote-syntax value) value) ...) ()
       [(pattern ...) (let () body ...)]
       [all (raise-syntax-error 'with-syntax "a value does not match its pattern" #'all)])]))

;;; (with-syntax* ([pattern value] ...) body ...)
;;; Like `with-syntax`, binding one pattern after another.
(define-syntax with-syntax*
  (syntax-rules ()
    [(_ () body ...) (let () body ...)]
    [(_ (binding . more) body ...) (with-syntax (binding) (with-syntax* more body ...))]))

;;; (define/with-syntax pattern value)
;;; Binds pattern variables for the rest of the body.
;;;   (let () (define/with-syntax (a b) '(1 2)) (syntax->datum #'(b a)))  ; => (2 1)
(define-syntax-rule (define/with-syntax pattern value)
  (%enclose-rest with-syntax ([pattern value])))

;;; (syntax/loc place template)
;;; Like `syntax`, but errors in the result point at `place`.
(define-syntax-rule (syntax/loc place template) (%relocate #'template place))

;;; (quasisyntax/loc place template)
;;; Like `quasisyntax`, but errors in the result point at `place`.
(define-syntax-rule (quasisyntax/loc place template) (%relocate #`template place))

;;; (define-for-syntax name value)
;;; Defines something for transformers to use.
(define-syntax-rule (define-for-syntax target body ...)
  (begin-for-syntax (define target body ...)))

;;; (define-values-for-syntax (name ...) expression)
;;; Like `define-for-syntax`, for each of the expression's values.
(define-syntax-rule (define-values-for-syntax names expression)
  (begin-for-syntax (define-values names expression)))

;;; (define-syntaxes (name ...) expression)
;;; Binds a macro to each of the expression's values.
(define-syntax (define-syntaxes form)
  (syntax-case form ()
    [(_ (name) expression) #'(define-syntax name expression)]
    [(_ (name ...) expression)
     (with-syntax ([(index ...) (iota (length (syntax->list #'(name ...))))])
       #'(begin (define-syntax all (call-with-values (lambda () expression) vector))
                (define-syntax name (vector-ref (syntax-local-value #'all) index))
                ...))]))

;;; (define-macro (name parameter ...) body ...)
;;; Defines a macro that works on plain data, with no hygiene.
;;;   (let () (define-macro (twice e) `(list ,e ,e)) (twice 1))  ; => (1 1)
(define-syntax define-macro
  (syntax-rules ()
    [(_ (name . formals) body ...) (define-macro name (lambda formals body ...))]
    [(_ name procedure) (define-syntax name (let ([name procedure]) (unhygienic name)))]))

;;; (defmacro name (parameter ...) body ...)
;;; Another way to write `define-macro`.
(define-syntax-rule (defmacro name formals body ...) (define-macro (name . formals) body ...))

(define ((unhygienic procedure) form)
  (when (identifier? form) (raise-syntax-error #f "a macro cannot be used as a value" form))
  (datum->syntax (stx-car form) (apply procedure (cdr (syntax->datum form))) form))

;;; (er-macro-transformer procedure)
;;; A transformer by explicit renaming: the procedure takes the form, `rename` and `compare`.
(define-syntax-rule (er-macro-transformer procedure)
  (explicitly-renaming (quote-syntax procedure) procedure))

(define ((explicitly-renaming home procedure) form)
  (define (in-use name) (datum->syntax (stx-car form) name form))
  (define (compare a b)
    (and (identifier? (in-use a))
         (identifier? (in-use b))
         (free-identifier=? (in-use a) (in-use b))))
  (in-use (procedure (syntax->datum form) (lambda (name) (datum->syntax home name form)) compare)))

;;; (make-variable-transformer procedure)
;;; The name that R6RS has for `make-set!-transformer`.
(define make-variable-transformer make-set!-transformer)

;;; (free-identifier=? a b [a-phase] [b-phase])
;;; Whether two identifiers refer to the same binding. All phases are one.
(define (free-identifier=? a b [a-phase 0] [b-phase 0])
  (%request 'same-meaning
            (expect-identifier 'free-identifier=? a)
            (expect-identifier 'free-identifier=? b)))

;;; (identifier-binding identifier [phase])
;;; Whether the identifier is bound. In `#lang racket` it is `lexical` or a list, rather than `#t`.
(define (identifier-binding identifier [phase 0])
  (and (%request 'binding (expect-identifier 'identifier-binding identifier)) #t))

;;; (syntax-local-value identifier [on-failure] [context])
;;; The value that `define-syntax` gave the identifier, or else the result of `(on-failure)`.
;;; `context` is a definition context whose bindings count too.
(define (syntax-local-value identifier [on-failure #f] [context #f])
  (cond [(%request 'local-value (expect-identifier 'syntax-local-value identifier) #t context)
         => car]
        [on-failure (on-failure)]
        [else (raise-syntax-error 'syntax-local-value "this is not bound as syntax" identifier)]))

;;; (syntax-local-introduce form)
;;; The form as if the user of the running macro had written it, or the other way about.
(define (syntax-local-introduce form) (%request 'introduce (datum->syntax #f form)))

;;; (make-syntax-introducer [use-site?])
;;; A procedure that marks syntax as one macro step would. Marking twice takes the mark off,
;;; unless a second argument says `add` or `remove`.
(define (make-syntax-introducer [use-site? #f])
  (let ([scope (%fresh-scope)])
    (lambda (form [mode 'flip]) (%change-scope form scope mode))))

(define (expect-identifier who value)
  (if (identifier? value) value (%wrong-type who "an identifier" value)))

;;; (generate-temporaries forms)
;;; A list with a fresh identifier for each of the forms.
(define (generate-temporaries forms)
  (map generate-temporary
       (or (syntax->list forms) (%wrong-type 'generate-temporaries "a list" forms))))

;;; (generate-temporary [form])
;;; A fresh identifier, named after the form if that is one.
(define (generate-temporary [form #f])
  (let ([name (if (identifier? form) (symbol->string (syntax-e form)) "temporary")])
    (datum->syntax #f (string->uninterned-symbol name))))

;;; (format-id context template value ... #:source place)
;;; An identifier in this context, whose name is made as `format` makes text. Racket's other
;;; keywords are hints for its editor, and change nothing.
;;;   (syntax-e (format-id #'here "make-~a" #'point))  ; => make-point
(define (format-id context template #:source [source context] #:props [properties #f]
                   #:cert [certificate #f] #:subs? [parts? #f] #:subs-intro [introducer #f] . parts)
  (datum->syntax context (string->symbol (apply format template (map syntax->datum parts))) source))

;;; (format-symbol template value ...)
;;; Like `format-id`, giving a symbol.
(define (format-symbol template . parts) (syntax-e (apply format-id #f template parts)))

;;; (check-duplicate-identifier identifiers)
;;; The first identifier in the list that would bind the same as an earlier one, or `#f`.
(define (check-duplicate-identifier identifiers) (check-duplicates identifiers bound-identifier=?))

;;; (raise-syntax-error name message [form] [part] [others] [suffix] #:exn constructor)
;;; Reports an error in a form, pointing at `part` if there is one. With `#f` as the name, it
;;; takes the name at the form's head. `constructor` is that of a subtype of `exn:fail:syntax`.
;;;   (guard (e [#t (exn-message e)]) (raise-syntax-error #f "no body" #'(f)))  ; => "f: no body"
(define (raise-syntax-error name message [form #f] [part #f] [others '()] [suffix ""]
                            #:exn [constructor #f])
  (let* ([head (if (and form (stx-pair? form)) (stx-car form) form)]
         [who (or name (if (identifier? head) (syntax-e head) '?))]
         [text (format "~a: ~a~a" who message suffix)]
         [culprit (if (and (syntax? part) (syntax-line part)) part form)]
         [forms (filter syntax? (cons culprit others))])
    (if constructor
        (raise (constructor text (current-continuation-marks) forms))
        (%raise-exn 'exn:fail:syntax text forms))))

;;; (syntax-violation name message form [part])
;;; The name that R6RS has for `raise-syntax-error`.
(define syntax-violation raise-syntax-error)

;;; (stx-pair? form)
;;; Whether the form is a pair, as data or as syntax.
(define (stx-pair? form) (pair? (syntax-e form)))

;;; (stx-null? form)
;;; Whether the form is the empty list, as data or as syntax.
(define (stx-null? form) (null? (syntax-e form)))

;;; (stx-list? form)
;;; Whether the form is a list, as data or as syntax.
(define (stx-list? form) (and (syntax->list form) #t))

;;; (stx-car form)
;;; The first part of a pair form.
(define (stx-car form) (car (syntax-e form)))

;;; (stx-cdr form)
;;; The rest of a pair form.
(define (stx-cdr form) (cdr (syntax-e form)))

;;; (stx->list form)
;;; Another name for `syntax->list`.
(define stx->list syntax->list)

;;; (stx-map procedure form ...)
;;; Like `map`, over list forms.
(define (stx-map procedure . forms) (apply map procedure (map syntax->list forms)))
