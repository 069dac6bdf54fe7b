;;;; `match`, and the forms that bind by patterns.

#lang sfcc/base
(require sfcc/base/macros sfcc/control/raising racket/private/match-patterns
         racket/private/matchers)
(provide match match* match/values match-lambda match-lambda* match-lambda** match-let match-let*
         match-let-values match-let*-values match-letrec match-define match-define-values
         define/match define-match-expander match-letrec-values failure-cont
         (internal-out %match-clauses))

(define (no-match who . subjects)
  (%raise-exn 'exn:misc:match (format "~a: no matching clause for ~v"
                                      who (if (= (length subjects) 1) (car subjects) subjects))))

(define (parse-patterns patterns bound)
  (reverse (foldl (lambda (pattern matchers) (cons (%parse-pattern pattern bound) matchers))
                  '()
                  (syntax->list patterns))))

;;; (failure-cont)
;;; In a clause of `match`, the result of trying the later clauses.
;;;   (match 1 [n (if (odd? n) (failure-cont) 'even)] [_ 'odd])  ; => odd
(define-syntax-parameter failure-cont
  (%belongs-inside "failure-cont: this belongs in a clause of `match`"))

;; The code for one clause, which calls `next` if the clause does not apply.
(define (clause-code who clause subjects next)
  (define (body-code body)
    (syntax-case body (=>)
      [(#:when test . rest) #`(if test #,(body-code #'rest) (#,next))]
      [(#:do (form ...) . rest) #`(let () form ... #,(body-code #'rest))]
      [((=> give-up) . rest) #`(let ([give-up #,next]) #,(body-code #'rest))]
      [(form0 form ...) #'(let () form0 form ...)]
      [_ (raise-syntax-error who "expected a body after the pattern" clause)]))
  (syntax-case clause ()
    [((pattern ...) . body)
     (= (length (syntax->list #'(pattern ...))) (length subjects))
     (%match-each (parse-patterns #'(pattern ...) (box '())) subjects
                  #`(syntax-parameterize ([failure-cont (syntax-rules () [(_) (#,next)])])
                      #,(body-code #'body))
                  #`(#,next))]
    [_ (raise-syntax-error who "expected a clause with one pattern for each value" clause)]))

(define-syntax (%match-clauses form)
  (syntax-case form ()
    [(_ who (value ...) clause ...)
     (with-syntax ([(subject ...) (generate-temporaries #'(value ...))])
       #`(let ([subject value] ...)
           #,(foldr (lambda (clause otherwise)
                      #`(let ([next (lambda () #,otherwise)])
                          #,(clause-code (syntax-e #'who) clause (syntax->list #'(subject ...))
                                         #'next)))
                    #'(no-match 'who subject ...)
                    (syntax->list #'(clause ...)))))]))

;;; (match value [pattern [#:when test] [(=> give-up)] body ...] ...)
;;; Evaluates the body of the first clause whose pattern fits the value, with the pattern's
;;; variables bound. A pattern is `_`, a variable, a constant, a quoted or quasiquoted datum, a
;;; struct's name with a pattern for each field, or starts with `list`, `list*`, `list-rest`,
;;; `list-no-order`, `cons`, `vector`, `box`, `hash-table`, `struct`, `struct*`, `and`, `or`, `not`,
;;; `?`, `app`, `==`, `regexp` or `pregexp`. In a list or vector, `...` repeats a pattern, and `..k`
;;; at least k times.
;;;   (match '(add 1 2) [(list 'add (? number? ns) ...) (apply + ns)] [_ #f])  ; => 3
(define-syntax-rule (match value [pattern . body] ...)
  (%match-clauses match (value) [(pattern) . body] ...))

;;; (match* (value ...) [(pattern ...) body ...] ...)
;;; Like `match`, on several values at once.
;;;   (match* (1 1) [(a a) 'same] [(_ _) 'different])  ; => same
(define-syntax-rule (match* (value ...) clause ...)
  (%match-clauses match* (value ...) clause ...))

;; Binds fresh variables, as many as the first clause has patterns, by `(binder ... formals body)`.
(define-syntax (match-formals form)
  (syntax-case form ()
    [(_ who (binder ...) [(pattern ...) . body] clause ...)
     (with-syntax ([formals (generate-temporaries #'(pattern ...))])
       #'(binder ... formals (%match-clauses who formals [(pattern ...) . body] clause ...)))]))

(define-syntax-rule (receiving expression formals body)
  (let-values ([formals expression]) body))

;;; (match/values expression [(pattern ...) body ...] ...)
;;; Like `match*`, on the values of one expression.
(define-syntax-rule (match/values expression [(pattern ...) . body] clause ...)
  (match-formals match/values (receiving expression) [(pattern ...) . body] clause ...))

;;; (match-lambda [pattern body ...] ...)
;;; A procedure that matches its one argument.
;;;   (map (match-lambda [(cons a b) (+ a b)]) '((1 . 2)))  ; => (3)
(define-syntax-rule (match-lambda [pattern . body] ...)
  (lambda (argument) (%match-clauses match-lambda (argument) [(pattern) . body] ...)))

;;; (match-lambda* [pattern body ...] ...)
;;; A procedure that matches the list of its arguments.
(define-syntax-rule (match-lambda* [pattern . body] ...)
  (lambda arguments (%match-clauses match-lambda* (arguments) [(pattern) . body] ...)))

;;; (match-lambda** [(pattern ...) body ...] ...)
;;; A procedure that matches its arguments as `match*` does.
(define-syntax-rule (match-lambda** [(pattern ...) . body] clause ...)
  (match-formals match-lambda** (lambda) [(pattern ...) . body] clause ...))

;;; (match-let ([pattern value] ...) body ...)
;;; Like `let`, with patterns for names.
;;;   (match-let ([(list a b) '(1 2)]) (+ a b))  ; => 3
(define-syntax-rule (match-let ([pattern value] ...) body ...)
  (%match-clauses match-let (value ...) [(pattern ...) body ...]))

;;; (match-let* ([pattern value] ...) body ...)
;;; Like `let*`, with patterns for names.
(define-syntax match-let*
  (syntax-rules ()
    [(_ () body ...) (let () body ...)]
    [(_ ([pattern value] binding ...) body ...)
     (%match-clauses match-let* (value) [(pattern) (match-let* (binding ...) body ...)])]))

;;; (match-let-values ([(pattern ...) expression] ...) body ...)
;;; Like `let-values`, with patterns for names.
(define-syntax-rule (match-let-values ([(pattern ...) expression] ...) body ...)
  (%match-clauses match-let-values ((call-with-values (lambda () expression) list) ...)
                 [((list pattern ...) ...) body ...]))

;;; (match-let*-values ([(pattern ...) expression] ...) body ...)
;;; Like `let*-values`, with patterns for names.
(define-syntax-rule (match-let*-values ([(pattern ...) expression] ...) body ...)
  (match-let* ([(list pattern ...) (call-with-values (lambda () expression) list)] ...) body ...))

;;; (match-letrec ([pattern value] ...) body ...)
;;; Like `letrec`, with patterns for names.
(define-syntax-rule (match-letrec ([pattern value] ...) body ...)
  (let () (match-define pattern value) ... (let () body ...)))

;;; (match-letrec-values ([(pattern ...) expression] ...) body ...)
;;; Like `letrec-values`, with patterns for names.
(define-syntax-rule (match-letrec-values ([patterns expression] ...) body ...)
  (let () (match-define-values patterns expression) ... (let () body ...)))

(define-syntax (define-by-patterns form)
  (syntax-case form ()
    [(_ who patterns expression)
     (let* ([bound (box '())]
            [matchers (parse-patterns #'patterns bound)]
            [subjects (generate-temporaries #'patterns)])
       #`(define-values #,(unbox bound)
           (let-values ([#,subjects expression])
             #,(%match-each matchers subjects
                            #`(values #,@(unbox bound))
                            #`(no-match 'who #,@subjects)))))]))

;;; (match-define pattern value)
;;; Defines the pattern's variables.
;;;   (let () (match-define (cons a b) '(1 . 2)) (+ a b))  ; => 3
(define-syntax-rule (match-define pattern value)
  (define-by-patterns match-define (pattern) value))

;;; (match-define-values (pattern ...) expression)
;;; Defines the variables of a pattern for each of the expression's values.
(define-syntax-rule (match-define-values (pattern ...) expression)
  (define-by-patterns match-define-values (pattern ...) expression))

;;; (define/match (name . formals) [(pattern ...) body ...] ...)
;;; Defines a procedure that matches its parameters as `match*` does.
;;;   (let () (define/match (size xs) [('()) 0] [((cons _ r)) (+ 1 (size r))]) (size '(a)))  ; => 1
(define-syntax (define/match form)
  (define (parameters formals)
    (syntax-case formals ()
      [() '()]
      [([name default] . rest) (cons #'name (parameters #'rest))]
      [(name . rest) (identifier? #'name) (cons #'name (parameters #'rest))]
      [(keyword . rest) (parameters #'rest)]
      [name (list #'name)]))
  (syntax-case form ()
    [(_ (head . formals) clause ...)
     (let unwrap ([inner #'head] [subjects (parameters #'formals)])
       (syntax-case inner ()
         [(inner . earlier) (unwrap #'inner (append (parameters #'earlier) subjects))]
         [_ #`(define (head . formals) (%match-clauses define/match #,subjects clause ...))]))]))

;;; (define-match-expander name rewrite [transformer])
;;; Makes `name` a kind of pattern, which `rewrite` turns into another as a macro would. Outside a
;;; pattern, `name` is a macro with the given transformer.
(define-syntax define-match-expander
  (syntax-rules ()
    [(_ name rewrite)
     (define-match-expander name rewrite
       (lambda (form) (raise-syntax-error #f "this can be used only in a pattern" form)))]
    [(_ name rewrite transformer)
     (define-syntax name (%make-match-expander rewrite transformer))]))
