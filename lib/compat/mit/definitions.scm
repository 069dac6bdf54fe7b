;;;; The forms of definition that programs written for MIT Scheme use.

#lang sfcc/base
(require sfcc/primitives sfcc/base/records sfcc/data/checks sfcc/data/procedures sfcc/data/search
         srfi/private/1-lists compat/guile/procedures)
(provide define-integrable declare #!default default-object? #!eof #!void define-structure
         load-option #!optional)

;;; (define-integrable (name parameter ...) body ...)
;;; MIT Scheme's name for a `define` that may be inlined.
(define-syntax-rule (define-integrable target body ...) (define target body ...))

;;; (declare declaration ...)
;;; Advice to another compiler, which is ignored.
(define-syntax-rule (declare declaration ...) (begin))

;;; (load-option name)
;;; MIT Scheme's way to ask for a part of its library. What there is of those needs no loading.
(define (load-option name) (%check 'load-option symbol? "a symbol" name))

(define-record-type (default #:opaque) (make-default) default?)

;;; #!default
;;; The value of a parameter after `#!optional` that was given no argument.
(define #!default (make-default))

;;; (default-object? value)
;;; Whether the value is `#!default`.
;;;   ((lambda (a #!optional b) (default-object? b)) 1)  ; => #t
(define (default-object? value) (default? value))

;;; #!eof
;;; The end-of-file object.
(define #!eof eof)

;;; #!void
;;; The void value.
(define #!void (void))

;;; #!optional
;;; Marks the parameters after it as optional. A `lambda` that has this marker, `#!key` or `#!rest`
;;; becomes a use of it as a macro.
(define-syntax (#!optional form)
  (define (translate formals optional?)
    (syntax-case formals ()
      [(parameter . more)
       (case (syntax-e #'parameter)
         [(#!optional) #`(#:optional . #,(translate #'more #t))]
         [(#!key) #`(#:key . #,(translate #'more #f))]
         [(#!rest) #'(#:rest . more)]
         [(#!default #!eof #!void) (raise-syntax-error 'lambda "expected a name" #'parameter)]
         [else #`(#,(if (and optional? (identifier? #'parameter))
                        #'(parameter #!default)
                        #'parameter)
                  . #,(translate #'more optional?))])]
      [rest #'rest]))
  (syntax-case form ()
    [(_ formals . body) #`(lambda* #,(translate #'formals #f) . body)]))

;;; (define-structure name field ...)
;;; (define-structure (name option ...) field ...)
;;; Defines `make-name`, `name?`, `copy-name`, and `name-field` and `set-name-field!` for each
;;; field. A field may be `(field default)`. An option is `(constructor name [fields])`,
;;; `(conc-name prefix)`, `(predicate name)` or `(copier name)`. Chez Scheme's
;;; `(define-structure (name field ...))` works too.
;;;   (let () (define-structure point x y) (point-y (make-point 1 2)))  ; => 2
(define-syntax (define-structure form)
  (syntax-case form ()
    [(_ (name field ...)) (every identifier? #'(field ...)) #'(define-structure name field ...)]
    [(_ (name option ...) field ...) (structure #'name (stx->list #'(option ...)) #'(field ...))]
    [(_ name field ...) (structure #'name '() #'(field ...))]))

(define (structure name options fields)
  (define (as-list part) (or (stx->list part) (list part)))
  ;; The operands of each option with this keyword.
  (define (operands keyword)
    (filter-map (lambda (option) (and (eq? (syntax-e (car option)) keyword) (cdr option)))
                (map as-list options)))
  (define (named keyword template)
    (let ([given (concatenate (operands keyword))])
      (cond [(null? given) (format-id name template name)]
            [(syntax-e (car given)) (car given)]
            [else (generate-temporary)])))
  (define prefix
    (let ([given (concatenate (operands 'conc-name))])
      (if (null? given) (format "~a-" (syntax-e name)) (or (syntax-e (car given)) ""))))
  (define (in-full field)
    (let* ([parts (as-list field)] [it (car parts)])
      (list it (if (pair? (cdr parts)) (cadr parts) #f)
            (format-id name "~a~a" prefix it) (format-id name "set-~a~a!" prefix it))))
  (for-each (lambda (option)
              (unless (memq (syntax-e (car option)) '(constructor conc-name predicate copier))
                (raise-syntax-error 'define-structure "this option is not supported" (car option))))
            (map as-list options))
  (with-syntax ([((field default accessor modifier) ...) (map in-full (stx->list fields))])
    (define (constructor parts)
      (let ([formals (if (> (length parts) 1) (cadr parts) #'(field ...))])
        (define (value field default)
          (if (member field (as-list formals) bound-identifier=?) field default))
        #`(define (#,(if (null? parts) (format-id name "make-~a" name) (car parts)) . #,formals)
            (%record type #,@(map value (stx->list #'(field ...)) (stx->list #'(default ...)))))))
    #`(begin
        (define type (%make-record-type '#,name #f '(field ...) 'named '()))
        #,@(map constructor (if (null? (operands 'constructor)) '(()) (operands 'constructor)))
        (define (#,(named 'predicate "~a?") value) (%record-of? value type))
        (define (#,(named 'copier "copy-~a") record) (%record type (accessor record) ...))
        (%define-fields type 0 (accessor modifier) ...))))
