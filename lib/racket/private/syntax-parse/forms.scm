;;;; Racket's `syntax-parse`, and the forms that define macros and syntax classes by it.

#lang sfcc/base
(require sfcc/primitives sfcc/base/macros sfcc/control/exits sfcc/data/search srfi/private/1-sets
         racket/private/for racket/private/sequences racket/private/syntax-parse/parsers
         racket/private/syntax-parse/patterns)
(provide syntax-parse syntax-parser define-syntax-parser define-syntax-parse-rule
         define-simple-macro define/syntax-parse define-syntax-class define-splicing-syntax-class
         attribute this-syntax)

;;; this-syntax
;;; The form that `syntax-parse` or a syntax class is parsing.
(define-syntax-parameter this-syntax
  (%belongs-inside "`this-syntax` belongs inside `syntax-parse` or a syntax class"))

;;; (attribute variable)
;;; The value of a variable of `syntax-parse`: a list for each ellipsis, and `#f` if it is missing.
;;;   (syntax-parse #'(f) [(_ (~optional x)) (attribute x)])  ; => #f
(define-syntax (attribute form)
  (syntax-case form ()
    [(_ name)
     (and (identifier? #'name) (identifier-binding (%attribute-holder #'name)))
     (%attribute-holder #'name)]
    [_ (raise-syntax-error #f "expected a variable of `syntax-parse`" form)]))

;; An association list of the options at the start, and the forms after them.
(define (split-options forms)
  (syntax-case forms ()
    [(flag . more)
     (memq (syntax-e #'flag) '(#:opaque #:commit #:no-delimit-cut #:track-literals))
     (split-options #'more)]
    [(keyword value . more)
     (keyword? (syntax-e #'keyword))
     (receive (options rest) (split-options #'more)
       (values (cons (cons (syntax-e #'keyword) #'value) options) rest))]
    [_ (values '() (syntax->list forms))]))

(define (option keyword options) (cond [(assq keyword options) => cdr] [else #f]))

(define (literals-of options)
  (define (entries keyword entry) (stx-map entry (or (option keyword options) '())))
  (append (entries #:literals (lambda (it)
                                (syntax-case it ()
                                  [(name meaning . _) (cons #'name #'meaning)]
                                  [name (cons it it)])))
          (entries #:datum-literals (lambda (name) (cons name #f)))))

;; Gives the variables of the next pattern their classes, and gives the directives after those.
(define (declare-classes! directives scope)
  (let loop ([directives directives] [classes '()])
    (syntax-case directives ()
      [(#:declare name class . more) (loop #'more (cons (cons #'name #'class) classes))]
      [_ (%set-pattern-classes! scope classes) directives])))

;; Code that parses `input` by `(parser-of)`, and follows the directives. `found` is in scope, and
;; `(finish body)` makes the code for a success, where the terms that are `left` are too.
(define (clause-code parser-of input directives scope finish)
  (let* ([directives (declare-classes! directives scope)]
         [parser (parser-of)])
    #`(#,parser #,input found
                (lambda (left found)
                  #,(with-found scope (lambda () (directive-code directives scope finish)))))))

;; The body may declare more variables, which are not in scope yet.
(define (with-found scope body-of)
  (let* ([variables (%pattern-variables scope)]
         [body (body-of)]
         [all (%pattern-variables scope)])
    (%set-pattern-variables! scope variables)
    (begin0 (%with-variables scope #'found body) (%set-pattern-variables! scope all))))

(define (directive-code directives scope finish)
  (define (go-on more) (directive-code more scope finish))
  (define (parsing pattern input more)
    #`(let ([before left] [found (%past-parts found)])
        #,(clause-code (lambda () (%term-parser pattern scope)) input more scope
                       (lambda (body) #`(let ([left before]) #,(finish body))))))
  (syntax-case directives ()
    [(#:with pattern value . more) (parsing #'pattern #'(datum->syntax (quote-syntax value) value)
                                            #'more)]
    [(#:attr name value . more) (parsing #'(~and _ (~bind [name value])) #'this-syntax #'more)]
    [(keyword action . more)
     (memq (syntax-e #'keyword) '(#:and #:post))
     (parsing #'(~and _ action) #'this-syntax #'more)]
    [(#:fail-when test message . more)
     #`(let ([culprit test])
         (if culprit (refuse found message culprit this-syntax) #,(go-on #'more)))]
    [(#:fail-unless test message . more) (go-on #'(#:fail-when (not test) message . more))]
    [(#:when test . more) (go-on #'(#:fail-when (not test) "bad syntax" . more))]
    [(#:do (form ...) . more) #`(let () form ... #,(go-on #'more))]
    [(#:cut . more) (parsing #'(~! . _) #'this-syntax #'more)]
    [(keyword . _)
     (and (keyword? (syntax-e #'keyword)) (stx-pair? (stx-cdr directives)))
     (raise-syntax-error 'syntax-parse "this directive is unknown or incomplete" #'keyword)]
    [body (finish #'body)]))

;; A directive's complaint outranks that of any pattern.
(define (refuse found message culprit whole)
  (%parse-failure (%past-parts found) message (if (syntax? culprit) culprit whole)))

(define-syntax-rule (with-this-syntax form body)
  (syntax-parameterize ([this-syntax (make-rename-transformer (quote-syntax form))]) body))

;;; (syntax-parse form option ... [pattern directive ... body ...] ...)
;;; Like `syntax-case`, with errors that say what was expected. A variable may have a class, as in
;;; `x:id` and `e:expr`, and `...+` wants at least one. Other patterns start with `~seq`,
;;; `~optional`, `~or*`, `~and`, `~not`, `~alt`, `~once`, `~between`, `~datum`, `~literal`, `~var`,
;;; `~describe`, `~peek`, `~bind`, `~parse`, `~fail` or `~do`. The options are `#:literals`,
;;; `#:datum-literals` and `#:context`. The directives are `#:with`, `#:attr`, `#:declare`,
;;; `#:when`, `#:fail-when`, `#:fail-unless` and `#:do`. A template takes `(~? part otherwise)`
;;; for what may be missing, and `(~@ part ...)` to splice.
;;;   (syntax-parse #'(1 a) [(x:id _) 'name] [(n:number _ ...) 'number])  ; => number
(define-syntax (syntax-parse form)
  (syntax-case form ()
    [(_ input . more)
     (receive (options clauses) (split-options #'more)
       (define (translate clause)
         (syntax-case clause ()
           [(pattern . parts)
            (let ([scope (%make-pattern-scope (literals-of options) #t)])
              (clause-code (lambda () (%term-parser #'pattern scope)) #'whole #'parts scope
                           (lambda (body) (datum->syntax clause #`(lambda () . #,body) clause))))]
           [_ (raise-syntax-error #f "expected a clause" form clause)]))
       #`(let ([whole (datum->syntax #f input)])
           (with-this-syntax whole
             (%parse-with #,(or (option #:context options) #'whole)
                          (lambda (found) (or #,@(map translate clauses)))))))]))

;;; (syntax-parser option ... clause ...)
;;; A procedure that gives its argument to `syntax-parse`.
(define-syntax-rule (syntax-parser . clauses) (lambda (form) (syntax-parse form . clauses)))

;;; (define-syntax-parser name option ... clause ...)
;;; Defines a macro by the clauses of `syntax-parse`.
(define-syntax-rule (define-syntax-parser name . clauses)
  (define-syntax name (syntax-parser . clauses)))

;;; (define-syntax-parse-rule (name pattern ...) directive ... template)
;;; Like `define-syntax-rule`, with the patterns and directives of `syntax-parse`.
(define-syntax-rule (define-syntax-parse-rule (name . pattern) directive ... template)
  (define-syntax-parser name [(_ . pattern) directive ... #'template]))

;;; (define-simple-macro (name pattern ...) directive ... template)
;;; The older name of `define-syntax-parse-rule`.
(define-syntax-rule (define-simple-macro . parts) (define-syntax-parse-rule . parts))

;;; (define/syntax-parse pattern directive ... value)
;;; Binds the pattern's variables for the rest of the body.
(define-syntax-rule (define/syntax-parse pattern directive ... value)
  (%enclose-rest parse-then value (pattern directive ...)))

(define-syntax-rule (parse-then value (start ...) body ...)
  (syntax-parse value [start ... body ...]))

;;; (define-syntax-class name option ... (pattern pattern directive ...) ...)
;;; Defines a class for the variables of `syntax-parse`. With `x:name`, each variable `a` that all
;;; its patterns have is `x.a`. `name` may be `(name parameter ...)`. Beside the options of
;;; `syntax-parse` there are `#:description` and `#:attributes`.
;;;   (let () (define-syntax-class pair (pattern (a . b)))
;;;     (syntax-parse #'(1 . 2) [p:pair (syntax-e #'p.b)]))  ; => 2
(define-syntax (define-syntax-class form) (class-definition form #f))

;;; (define-splicing-syntax-class name option ... (pattern pattern directive ...) ...)
;;; Like `define-syntax-class`, for a class that takes any number of the terms of a list.
(define-syntax (define-splicing-syntax-class form) (class-definition form #t))

(define (class-definition form splices?)
  (syntax-case form ()
    [(head name . more) (identifier? #'name) (class-definition #'(head (name) . more) splices?)]
    [(_ (name . formals) . more)
     (receive (options variants) (split-options #'more)
       (with-syntax ([attributes (attributes-of options variants splices?)]
                     [description (or (option #:description options)
                                      (symbol->string (syntax-e #'name)))])
         #`(begin
             (define-syntax name
               (%make-syntax-class (quote-syntax description) (quote-syntax parser)
                                   'attributes #,splices?))
             (define (parser . formals)
               (%parse/described description (class-parser #,splices? attributes . more))))))]
    [_ (raise-syntax-error #f "expected a name, and then patterns" form)]))

;; Translates one `(pattern ...)` of a class. `(finish scope)` makes the code for a success.
(define (variant-code variant splices? options nested? finish)
  (syntax-case variant ()
    [(head pattern . directives)
     (eq? (syntax-e #'head) 'pattern)
     (let ([scope (%make-pattern-scope (literals-of options) nested?)])
       (clause-code (lambda ()
                      (if splices?
                          (%terms-parser #'(pattern) scope)
                          (%term-parser #'pattern scope)))
                    #'input #'directives scope (lambda (_) (finish scope))))]
    [_ (raise-syntax-error #f "expected (pattern pattern directive ...)" variant)]))

(define (named-variables scope)
  (for/list ([variable (in-list (%pattern-variables scope))])
    (cons (syntax-e (car variable)) (cdr variable))))

;; The name and depth of each attribute. A class may use itself, so no class is looked up yet.
(define (attributes-of options variants splices?)
  (define (variables-of variant)
    (label done
      (variant-code variant splices? options #f (lambda (scope) (done (named-variables scope))))))
  (cond [(option #:attributes options)
         => (lambda (declared)
              (for/list ([it (in-list (syntax->datum declared))])
                (if (pair? it) (cons (car it) (cadr it)) (cons it 0))))]
        [(null? variants) '()]
        [else (apply lset-intersection equal? (map variables-of variants))]))

(define-syntax (class-parser form)
  (syntax-case form ()
    [(_ splices? ((attribute . _) ...) . more)
     (receive (options variants) (split-options #'more)
       (define (finish scope)
         (define (value-of attribute)
           (let ([variable (assf (lambda (name) (eq? (syntax-e name) (syntax-e attribute)))
                                 (%pattern-variables scope))])
             (unless variable
               (raise-syntax-error #f "a pattern of the class lacks this attribute" attribute))
             (%attribute-holder (car variable))))
         #`(succeed left found (list #,@(stx-map value-of #'(attribute ...)))))
       #`(lambda (input outer succeed)
           (let ([whole (datum->syntax #f input)] [found (%without-variables outer)])
             (with-this-syntax whole
               (or #,@(for/list ([variant (in-list variants)])
                        (variant-code variant (syntax-e #'splices?) options #t finish)))))))]))
