;;;; The simplest part of Racket's `syntax-parse`, as a translation to `syntax-case`.

(provide syntax-parse syntax-parser define-syntax-parser define-syntax-parse-rule
         define-simple-macro)

(define class-tests
  `(("id" . ,symbol?) ("identifier" . ,symbol?) ("expr" . ,(negate keyword?)) ("number" . ,number?)
    ("integer" . ,exact-integer?) ("nat" . ,natural?) ("str" . ,string?) ("string" . ,string?)
    ("char" . ,char?) ("boolean" . ,boolean?) ("keyword" . ,keyword?)))

;; The variable that holds the form being parsed.
(define subject (quote-syntax form))

;; Whether everything that a variable matched under `depth` ellipses passes the test.
(define (all-pass? test matched depth)
  (if (= depth 0)
      (test matched)
      (andmap (lambda (each) (all-pass? test each (- depth 1))) (syntax->list matched))))

(define ((in-class? name) form) ((cdr (assoc name class-tests)) (syntax-e form)))

(define (under-ellipses template depth)
  (if (= depth 0) template (under-ellipses #`(#,template #,(quote-syntax ...)) (- depth 1))))

(define (named? form . names) (and (identifier? form) (memq (syntax-e form) names)))

;; The pattern for `syntax-case`. `require!` gets a test for each thing that it leaves out.
(define (plain-pattern pattern data depth require!)
  (define (check! test variable depth)
    (require! #`(all-pass? #,test (syntax #,(under-ellipses variable depth)) #,depth))
    variable)
  (define (walk pattern depth)
    (syntax-case pattern ()
      [(keyword datum)
       (named? #'keyword '~datum)
       (check! #'(lambda (form) (equal? (syntax->datum form) 'datum)) (generate-temporary) depth)]
      [(keyword literal)
       (named? #'keyword '~literal)
       (check! #'(lambda (form) (and (identifier? form) (free-identifier=? form #'literal)))
               (generate-temporary) depth)]
      [(keyword . _)
       (named? #'keyword '~or '~or* '~and '~seq '~optional '~alt '~not)
       (raise-syntax-error 'syntax-parse "this kind of pattern is not supported" pattern)]
      [(repeated dots . rest)
       (named? #'dots '... '...+)
       (let ([each (walk #'repeated (+ depth 1))])
         (when (named? #'dots '...+)
           (check! #'stx-pair? (under-ellipses (some-variable each) 1) depth))
         #`(#,each #,(quote-syntax ...) . #,(walk #'rest depth)))]
      [(first . rest) #`(#,(walk #'first depth) . #,(walk #'rest depth))]
      [name (and (identifier? #'name) (memq (syntax-e #'name) data)) (walk #'(~datum name) depth)]
      [name
       (identifier? #'name)
       (let ([parts (string-split (symbol->string (syntax-e #'name)) ":" #:trim? #f)])
         (if (and (= (length parts) 2) (assoc (cadr parts) class-tests))
             (check! #`(in-class? #,(cadr parts))
                     (if (member (car parts) '("" "_"))
                         (generate-temporary)
                         (format-id #'name "~a" (car parts)))
                     depth)
             #'name))]
      [other #'other]))
  (walk pattern depth))

(define (some-variable pattern)
  (if (stx-pair? pattern) (some-variable (stx-car pattern)) pattern))

;; The code for a clause's directives and body. `next` tries the later clauses.
(define (clause-body parts data next)
  (syntax-case parts ()
    [(#:when test . more) #`(if test #,(clause-body #'more data next) #,next)]
    [(#:fail-when test message . more)
     #`(if test (raise-syntax-error #f message #,subject) #,(clause-body #'more data next))]
    [(#:fail-unless test message . more)
     (clause-body #'(#:fail-when (not test) message . more) data next)]
    [(#:with pattern value . more) (clause-code #'value #'() #'pattern #'more data next)]
    [(#:do (form ...) . more) #`(let () form ... #,(clause-body #'more data next))]
    [(body ...) #'(let () body ...)]))

(define (clause-code input literals pattern parts data next)
  (let* ([tests '()]
         [plain (plain-pattern pattern data 0 (lambda (test) (set! tests (cons test tests))))])
    #`(syntax-case #,input #,literals
        [#,plain (and #,@tests) #,(clause-body parts data next)]
        [_ #,next])))

;;; (syntax-parse form option ... [pattern directive ... body ...] ...)
;;; Like `syntax-case`. A variable may have a class, as in `x:id` and `e:expr`, and `...+` wants
;;; at least one. The options are `#:literals` and `#:datum-literals`, and the directives are
;;; `#:when`, `#:with`, `#:do`, `#:fail-when` and `#:fail-unless`.
;;;   (syntax-parse #'(1 a) [(x:id _) 'name] [(n:number _ ...) 'number])  ; => number
(define-syntax (syntax-parse form)
  (define (translate clauses literals data)
    (syntax-case clauses ()
      [() #`(%no-clause-matches #,subject)]
      [(#:literals names . more) (translate #'more #'names data)]
      [(#:datum-literals names . more) (translate #'more literals (syntax->datum #'names))]
      [([pattern . parts] . more)
       #`(let ([next (lambda () #,(translate #'more literals data))])
           #,(clause-code subject literals #'pattern #'parts data #'(next)))]))
  (syntax-case form ()
    [(_ input . clauses) #`(let ([#,subject input]) #,(translate #'clauses #'() '()))]))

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
