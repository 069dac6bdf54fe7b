;;;; What the patterns of `syntax-parse` mean: each becomes code for a parser in parsers.scm.

#lang sfcc/base
(require sfcc/data/procedures sfcc/data/search sfcc/data/text srfi/private/1-lists
         racket/private/for racket/private/match racket/private/sequences
         racket/private/syntax-parse/parsers racket/private/unsupported)
(provide (internal-out %make-pattern-scope %pattern-variables %set-pattern-variables!
                       %set-pattern-classes! %term-parser %terms-parser %with-variables
                       %attribute-holder %make-syntax-class))

;; What is known while one clause is translated.
;;   literals   pairs of a name in patterns, and the identifier that it must be or `#f` for any
;;   classes    pairs of a variable and the class that `#:declare` gave it
;;   variables  pairs of each variable so far and its depth, newest first
;;   keys       every variable in the clause. Its place in this list is its key.
;;   nested?    whether classes are looked up, so that their attributes are variables too
(define-record-type scope (scope-of literals classes variables keys nested?) scope?
  [literals scope-literals]
  [classes scope-classes %set-pattern-classes!]
  [variables %pattern-variables %set-pattern-variables!]
  [keys scope-keys set-scope-keys!]
  [nested? scope-nested?])

(define (%make-pattern-scope literals nested?) (scope-of literals '() '() '() nested?))

;; `parser` names a procedure of the class's arguments. Each attribute is a name and a depth.
(define-record-type syntax-class (%make-syntax-class description parser attributes splices?)
  syntax-class?
  [description class-description]
  [parser class-parser]
  [attributes class-attributes]
  [splices? class-splices?])

(define built-in-classes
  `((id "identifier" ,#'symbol?) (identifier "identifier" ,#'symbol?)
    (expr "expression" ,#'(negate keyword?)) (keyword "keyword" ,#'keyword?)
    (boolean "boolean" ,#'boolean?) (char "character" ,#'char?) (character "character" ,#'char?)
    (str "string" ,#'string?) (string "string" ,#'string?) (bytes "byte string" ,#'bytes?)
    (regexp "regular expression" ,#'regexp?) (number "number" ,#'number?)
    (integer "integer" ,#'integer?) (exact-integer "exact-integer" ,#'exact-integer?)
    (nat "exact-nonnegative-integer" ,#'natural?)
    (exact-nonnegative-integer "exact-nonnegative-integer" ,#'natural?)
    (exact-positive-integer "exact-positive-integer" ,#'exact-positive-integer?)))

;; Code for a parser, whether that takes one term, and what it is said to expect.
(define-record-type translation (translated code is-term? description) translation?
  [code code-of]
  [is-term? term?]
  [description description-of])

(define (term code [description "any term"]) (translated code #t description))
(define (terms code) (translated code #f "any term"))

(define (as-terms it)
  (if (term? it) #`(%terms/one #,(description-of it) #,(code-of it)) (code-of it)))

(define (as-term it) (if (term? it) (code-of it) #`(%term/list #,(code-of it))))

(define (%term-parser pattern scope) (as-term (translate pattern scope)))
(define (%terms-parser patterns scope) (translate-list patterns scope))

(define (refuse message part) (raise-syntax-error 'syntax-parse message part))

(define (named? form . names) (and (identifier? form) (memq (syntax-e form) names)))

(define (variable-key name scope)
  (or (index-of (scope-keys scope) name bound-identifier=?)
      (begin (set-scope-keys! scope (append (scope-keys scope) (list name)))
             (variable-key name scope))))

(define (declare-variable! name depth scope)
  (%set-pattern-variables!
   scope
   (cons (cons name depth) (alist-delete name (%pattern-variables scope) bound-identifier=?)))
  (variable-key name scope))

;; Calls `translate`, and gives its result and the variables that it declared, which it forgets.
(define (apart scope translate)
  (let* ([before (%pattern-variables scope)]
         [result (translate)]
         [added (remq* before (%pattern-variables scope))])
    (%set-pattern-variables! scope before)
    (values result added)))

(define (declare-all! variables extra-depth scope)
  (for/list ([variable (in-list variables)])
    (declare-variable! (car variable) (+ (cdr variable) extra-depth) scope)))

;; The variable that holds an attribute's own value, which need not be syntax.
(define (%attribute-holder name) (format-id name "value of ~a" name))

;; Code that binds the variables so far from `found`, around the body.
(define (%with-variables scope found body)
  (define (under-ellipses pattern depth)
    (if (= depth 0) pattern (under-ellipses #`(#,pattern #,(quote-syntax ...)) (- depth 1))))
  (with-syntax ([((holder key depth pattern) ...)
                 (for/list ([variable (in-list (%pattern-variables scope))])
                   (match-let ([(cons name depth) variable])
                     (list (%attribute-holder name) (variable-key name scope) depth
                           (under-ellipses name depth))))])
    #`(let ([holder (%attribute-value #,found key)] ...)
        (with-syntax ([pattern (%attribute-syntax holder depth)] ...) #,body))))

(define (translate pattern scope)
  (syntax-case pattern ()
    [name (identifier? #'name) (translate-name pattern scope)]
    [(head . _) (and (identifier? #'head) (translator-of (syntax-e #'head)))
                ((translator-of (syntax-e #'head)) (stx-cdr pattern) scope)]
    [(_ . _) (term #`(%term/list #,(translate-list pattern scope)))]
    [() (term #`(%term/list #,(translate-list pattern scope)) "()")]
    [#(part ...) (term #`(%term/vector #,(%term-parser #'(part ...) scope)) "vector")]
    [#&part (term #`(%term/box #,(%term-parser #'part scope)) "box")]
    [_ (datum pattern)]))

(define (tested description test) (term #`(%term/test #,description #,test) description))

(define (datum form)
  (tested (format (if (identifier? form) "the literal symbol `~a'" "the literal ~s")
                  (syntax->datum form))
          #`(lambda (term) (equal? (syntax->datum term) '#,form))))

(define (literal name)
  (tested (format "the identifier `~a'" (syntax-e name))
          #`(lambda (term)
              (and (identifier? term) (free-identifier=? term (quote-syntax #,name))))))

(define (translate-name name scope)
  (define (part text) (format-id name "~a" (if (string=? text "") "_" text)))
  (cond [(assoc name (scope-literals scope) bound-identifier=?)
         => (lambda (entry) (if (cdr entry) (literal (cdr entry)) (datum name)))]
        [(named? name '~!) (terms #'%parse/cut)]
        [(named? name '... '...+) (refuse "this must follow a pattern in a list" name)]
        [(assoc name (scope-classes scope) bound-identifier=?)
         => (lambda (entry) (classified name (cdr entry) scope))]
        [(regexp-match #rx"^([^:]*):(.+)$" (symbol->string (syntax-e name)))
         => (lambda (parts) (classified (part (cadr parts)) (part (caddr parts)) scope))]
        [else (variable name (term #'%term/any) scope)]))

(define (variable name it scope)
  (if (named? name '_)
      it
      (translated #`(%parse/variable #,(declare-variable! name 0 scope) #,(term? it)
                                     #,(code-of it))
                  (term? it) (description-of it))))

;; `use` is the name of a class, or a list of that and its arguments.
(define (classified name use scope)
  (define class-name (if (identifier? use) use (stx-car use)))
  (define class (syntax-local-value class-name (const #f)))
  (define (attribute-key attribute)
    (and (not (named? name '_))
         (declare-variable! (format-id name "~a.~a" name (car attribute)) (cdr attribute) scope)))
  (variable
   name
   (cond [(not (scope-nested? scope)) (term #'%term/any)]
         [(syntax-class? class)
          (translated #`(#,(if (class-splices? class) #'%terms/class #'%term/class)
                         (#,(class-parser class) . #,(if (identifier? use) '() (stx-cdr use)))
                         '#,(map attribute-key (class-attributes class)))
                      (not (class-splices? class)) (class-description class))]
         [(assq (syntax-e class-name) built-in-classes)
          => (match-lambda
               [(list _ description test) (tested description #`(compose1 #,test syntax-e))])]
         [(assoc class-name (scope-literals scope) bound-identifier=?)
          (translate-name class-name scope)]
         [else (refuse (format "`~a` is not defined as a syntax class" (syntax-e class-name)) use)])
   scope))

;; Code for a parser of the terms of a list.
(define (translate-list patterns scope)
  (syntax-case patterns ()
    [() #'(%parse/action (lambda (found go-on) (go-on found)))]
    [(marker rest) (named? #'marker '~rest) (translate-list #'rest scope)]
    [(head . _)
     (and (identifier? #'head) (translator-of (syntax-e #'head)))
     #`(%terms/rest #,(%term-parser patterns scope))]
    [(repeated dots . rest)
     (named? #'dots '... '...+)
     (let ([first (repetition #'repeated (if (named? #'dots '...+) 1 0) scope)])
       #`(%terms/each #,first #,(translate-list #'rest scope)))]
    [(first . rest)
     (let ([first (as-terms (translate #'first scope))])
       (if (stx-null? #'rest) first #`(%terms/each #,first #,(translate-list #'rest scope))))]
    [rest #`(%terms/rest #,(%term-parser #'rest scope))]))

;; The operand that follows a keyword among options, or `#f`.
(define (option keyword options)
  (let ([found (memf (lambda (part) (eq? (syntax-e part) keyword)) (syntax->list options))])
    (and found (pair? (cdr found)) (cadr found))))

(define (repetition pattern least scope)
  (define defaults '())
  (define (alternative pattern fewest most once?)
    (receive (it variables) (apart scope (lambda () (translate pattern scope)))
      #`(list #,(as-terms it) '#,(declare-all! variables (if once? 0 1) scope)
              #,fewest #,most #,once?)))
  (define (alternatives pattern)
    (syntax-case pattern ()
      [(head part ...) (named? #'head '~alt '~or)
       (append-map alternatives (cdr (syntax-e pattern)))]
      [(head part . _) (named? #'head '~once) (list (alternative #'part 1 1 #t))]
      [(head part . options)
       (named? #'head '~optional)
       (begin (set! defaults (append (stx->list (or (option #:defaults #'options) '())) defaults))
              (list (alternative #'part 0 1 #t)))]
      [(head part fewest most . _)
       (named? #'head '~between)
       (list (alternative #'part #'fewest #'most #f))]
      [_ (list (alternative pattern 0 #f #f))]))
  (let* ([all (alternatives pattern)]
         [code #`(%terms/repeated #,least #,@all)])
    (if (null? defaults) code #`(%terms/each #,(code-of (translate-bind defaults scope)) #,code))))

(define (translator-of name)
  (case name
    [(~seq) (lambda (parts scope) (terms (translate-list parts scope)))]
    [(~or ~or*) translate-or]
    [(~and) translate-and]
    [(~optional) translate-optional]
    [(~bind) translate-bind]
    [(~datum ~literal ~var ~not ~describe ~peek ~parse ~fail ~do)
     (lambda (parts scope) (translate-small-form name parts scope))]
    [else #f]))

(define (translate-or patterns scope)
  (let* ([declared '()]
         [all (for/list ([pattern (in-list (syntax->list patterns))])
                (receive (it variables) (apart scope (lambda () (translate pattern scope)))
                  (set! declared (append variables declared))
                  it))]
         [is-term? (andmap term? all)])
    (declare-all! declared 0 scope)
    (translated #`(%parse/either #,@(map (if is-term? code-of as-terms) all))
                is-term? (string-join (map description-of all) " or "))))

(define (action? pattern)
  (and (stx-pair? pattern) (named? (stx-car pattern) '~bind '~parse '~fail '~do)))

(define (translate-and patterns scope)
  (match (syntax->list patterns)
    ['() (term #'%term/any)]
    [(cons first others)
     (let* ([first (translate first scope)]
            [others (for/list ([pattern (in-list others)])
                      ((if (action? pattern) code-of as-term) (translate pattern scope)))])
       (translated #`(%parse/all #,(term? first) #,(code-of first) #,@others)
                   (term? first) (description-of first)))]))

(define (translate-optional parts scope)
  (translate-or #`(#,(stx-car parts) (~bind . #,(or (option #:defaults (stx-cdr parts)) '())))
                scope))

(define (action body) (terms #`(%parse/action (lambda (found go-on) #,body))))

(define (translate-bind bindings scope)
  (define (entry binding)
    (syntax-case binding ()
      [((name depth) value) #`(cons #,(declare-variable! #'name (syntax-e #'depth) scope) value)]
      [(name value) (entry #'((name 0) value))]))
  (receive (entries variables) (apart scope (lambda () (map entry (syntax->list bindings))))
    (begin0 (action (%with-variables scope #'found #`(go-on (list* #,@entries found))))
            (declare-all! variables 0 scope))))

(define (translate-small-form name parts scope)
  (define (seeing-variables body) (action (%with-variables scope #'found body)))
  (match* (name (syntax->list parts))
    [('~datum (list form)) (datum form)]
    [('~literal (list form _ ...)) (literal form)]
    [('~var (list name)) (variable name (term #'%term/any) scope)]
    [('~var (list name class _ ...)) (classified name class scope)]
    [('~not (list pattern))
     (receive (code _) (apart scope (lambda () (%term-parser pattern scope)))
       (term #`(%term/not #,code)))]
    [('~peek (list pattern)) (terms #`(%terms/peek #,(as-terms (translate pattern scope))))]
    [('~describe (list _ ... description pattern))
     (let ([it (translate pattern scope)])
       (translated #`(%parse/described #,description #,(code-of it)) (term? it) description))]
    [('~parse (list pattern value))
     (let ([input (%with-variables scope #'found #`(datum->syntax #f #,value))])
       (action #`(#,(%term-parser pattern scope) #,input found
                        (lambda (_ found) (go-on found)))))]
    [('~fail (list (app syntax-e (and sense (or #:when #:unless))) test message ...))
     (seeing-variables #`(let ([culprit #,(if (eq? sense #:when) test #`(not #,test))])
                           (if culprit
                               (%parse-failure (%past-parts found) (or #,@message "bad syntax")
                                               culprit)
                               (go-on found))))]
    [('~fail (list message ...))
     (seeing-variables #`(%parse-failure (%past-parts found) (or #,@message "bad syntax") #f))]
    [('~do forms) (seeing-variables #`(let () #,@forms (go-on found)))]
    [(_ _) (refuse (format "this is not a well-formed `~a` pattern" name) parts)]))
