;;;; Racket's library for unit tests. A check that fails is reported, and ends its test case.

#lang sfcc/base
(require sfcc/control/errors sfcc/control/exceptions sfcc/control/guards sfcc/data/checks
         sfcc/data/tables racket/private/match racket/private/struct
         racket/private/struct-properties racket/private/testing)
(provide check check-eq? check-eqv? check-equal? check-not-eq? check-not-eqv? check-not-equal?
         check-= check-within check-true check-false check-not-false check-pred check-regexp-match
         check-exn check-not-exn check-match fail fail-check with-check-info define-check
         define-simple-check define-binary-check test-case test-begin test-suite test-suite?
         define-test-suite define/provide-test-suite before after around test-check test-eq?
         test-eqv? test-equal? test-= test-within test-true test-false test-not-false test-pred
         test-exn test-not-exn)

(define ((same-by same?) actual expected)
  (unless (same? actual expected) (%fail-check `((expected . ,expected) (actual . ,actual)))))

(define ((different-by same?) actual other)
  (when (same? actual other)
    (%fail-check `((|expected anything but| . ,other) (actual . ,actual)))))

(define ((exactly expected) actual) ((same-by eq?) actual expected))

(define (truth-check actual) ((different-by eq?) actual #f))

(define (operator-check operator a b)
  (unless (operator a b) (%fail-check `((operator . ,operator) (first . ,a) (second . ,b)))))

(define (predicate-check accepts? actual)
  (unless (accepts? actual) (%fail-check `((expected . ,accepts?) (actual . ,actual)))))

(define (regexp-check regexp string) ((same-by (lambda (a b) (regexp-match? b a))) string regexp))

(define (closeness-check actual expected tolerance)
  (define (close? a b)
    (cond [(equal? a b) #t]
          [(and (number? a) (number? b)) (<= (magnitude (- a b)) tolerance)]
          [(and (pair? a) (pair? b)) (and (close? (car a) (car b)) (close? (cdr a) (cdr b)))]
          [(and (vector? a) (vector? b)) (close? (vector->list a) (vector->list b))]
          [(and (box? a) (box? b)) (close? (unbox a) (unbox b))]
          [(and (struct? a) (struct? b)) (close? (struct->vector a) (struct->vector b))]
          [(and (hash? a) (hash? b) (= (hash-count a) (hash-count b)))
           (andmap (lambda (key)
                     (and (hash-has-key? b key) (close? (hash-ref a key) (hash-ref b key))))
                   (hash-keys a))]
          [else #f]))
  (%with-details `((tolerance . ,tolerance)) (lambda () ((same-by close?) actual expected))))

;; A list of what the thunk raises, or #f if it returns.
(define (raised-by who thunk)
  (%check-procedure who thunk)
  (try (thunk) #f (catch raised (list raised))))

(define (raised-detail raised) `(raised . ,(if (exn? raised) (exn-message raised) raised)))

(define (raise-check test thunk)
  (define (accepts? raised)
    (if (procedure? test)
        (test raised)
        (and (exn:fail? raised) (regexp-match? test (exn-message raised)))))
  (let ([raised (raised-by 'check-exn thunk)])
    (cond [(not raised) (%fail-check `((expected . ,test) (message . "nothing was raised")))]
          [(not (accepts? (car raised)))
           (%fail-check `((expected . ,test) ,(raised-detail (car raised))))])))

(define (no-raise-check thunk)
  (let ([raised (raised-by 'check-not-exn thunk)])
    (when raised (%fail-check (list (raised-detail (car raised)))))))

;;; (check operator a b [message])
;;; Fails unless `(operator a b)` holds.
(define-syntax check (%checker check operator-check))

;;; (check-eq? actual expected [message])
;;; Fails unless the values are `eq?`.
(define-syntax check-eq? (%checker check-eq? (same-by eq?)))

;;; (check-eqv? actual expected [message])
;;; Fails unless the values are `eqv?`.
(define-syntax check-eqv? (%checker check-eqv? (same-by eqv?)))

;;; (check-equal? actual expected [message])
;;; Fails unless the values are `equal?`.
(define-syntax check-equal? (%checker check-equal? (same-by equal?)))

;;; (check-not-eq? actual other [message])
;;; Fails if the values are `eq?`.
(define-syntax check-not-eq? (%checker check-not-eq? (different-by eq?)))

;;; (check-not-eqv? actual other [message])
;;; Fails if the values are `eqv?`.
(define-syntax check-not-eqv? (%checker check-not-eqv? (different-by eqv?)))

;;; (check-not-equal? actual other [message])
;;; Fails if the values are `equal?`.
(define-syntax check-not-equal? (%checker check-not-equal? (different-by equal?)))

;;; (check-= actual expected tolerance [message])
;;; Fails unless the numbers differ by no more than the tolerance.
(define-syntax check-= (%checker check-= closeness-check))

;;; (check-within actual expected tolerance [message])
;;; Like `check-equal?`, but numbers inside the values may differ by the tolerance.
(define-syntax check-within (%checker check-within closeness-check))

;;; (check-true actual [message])
;;; Fails unless the value is `#t`.
(define-syntax check-true (%checker check-true (exactly #t)))

;;; (check-false actual [message])
;;; Fails unless the value is `#f`.
(define-syntax check-false (%checker check-false (exactly #f)))

;;; (check-not-false actual [message])
;;; Fails if the value is `#f`.
(define-syntax check-not-false (%checker check-not-false truth-check))

;;; (check-pred predicate actual [message])
;;; Fails unless the predicate accepts the value.
(define-syntax check-pred (%checker check-pred predicate-check))

;;; (check-regexp-match regexp string [message])
;;; Fails unless the regular expression matches the string.
(define-syntax check-regexp-match (%checker check-regexp-match regexp-check))

;;; (check-exn test thunk [message])
;;; Fails unless the thunk raises a value that `test` accepts. The test may be a regular
;;; expression for the message of an error.
(define-syntax check-exn (%checker check-exn raise-check))

;;; (check-not-exn thunk [message])
;;; Fails if the thunk raises anything.
(define-syntax check-not-exn (%checker check-not-exn no-raise-check))

;;; (check-match actual pattern [test])
;;; Fails unless the value matches the pattern and the test, which sees its variables, holds.
(define-syntax check-match
  (syntax-rules ()
    [(_ actual pattern) (check-match actual pattern #t)]
    [(_ actual pattern test)
     (let-syntax ([run (%checker check-match
                                 (same-by (lambda (value _) (match value [pattern test] [_ #f]))))])
       (run actual 'pattern))]))

;;; (fail [message])
;;; A check that always fails.
(define-syntax fail (%checker fail fail-check))

;;; (fail-check [message])
;;; Makes the check that is running fail.
(define (fail-check [message #f]) (%fail-check (if message `((message . ,message)) '())))

;;; (with-check-info ([name value] ...) body ...)
;;; Adds the names and values to the report of any check that fails in the body.
(define-syntax-rule (with-check-info ([name value] ...) body ...)
  (%with-details (list (cons name value) ...) (lambda () body ... (void))))

;;; (define-check (name parameter ...) body ...)
;;; Defines a check, which fails if its body uses a check that fails, or calls `fail-check`.
(define-syntax-rule (define-check (name parameter ...) body ...)
  (begin (define (procedure parameter ...)
           (with-check-info (['parameter parameter] ...) body ...))
         (define-syntax name (%checker name procedure))))

;;; (define-simple-check (name parameter ...) body ...)
;;; Defines a check, which fails if its body gives `#f`.
(define-syntax-rule (define-simple-check (name parameter ...) body ...)
  (define-check (name parameter ...) (unless (let () body ...) (fail-check))))

;;; (define-binary-check (name predicate actual expected))
;;; (define-binary-check (name actual expected) body ...)
;;; Like `define-simple-check`, for a check that compares two values.
(define-syntax define-binary-check
  (syntax-rules ()
    [(_ (name same? actual expected))
     (define-simple-check (name actual expected) (same? actual expected))]
    [(_ (name actual expected) body ...) (define-simple-check (name actual expected) body ...)]))

;;; (test-case name body ...)
;;; Runs the body as one test, which ends at its first failure or error.
(define-syntax-rule (test-case name body ...) (%run-case name (lambda () body ... (void))))

;;; (test-begin body ...)
;;; A `test-case` with no name.
(define-syntax-rule (test-begin body ...) (test-case #f body ...))

;;; (test-suite name [#:before thunk] [#:after thunk] test ...)
;;; Checks, test cases and other suites, put by for `run-tests`.
(define-syntax-rule (test-suite name form ...) (suite name void void form ...))

(define-syntax suite
  (syntax-rules ()
    [(_ name _ after #:before before form ...) (suite name before after form ...)]
    [(_ name before _ #:after after form ...) (suite name before after form ...)]
    [(_ name before after form ...)
     (%make-suite name before after (lambda (run-part) (suite-part run-part form) ... (void)))]))

(define-syntax suite-part
  (syntax-rules (define define-values define-syntax define-syntax-rule define-record-type struct)
    [(_ run-part (define . rest)) (define . rest)]
    [(_ run-part (define-values . rest)) (define-values . rest)]
    [(_ run-part (define-syntax . rest)) (define-syntax . rest)]
    [(_ run-part (define-syntax-rule . rest)) (define-syntax-rule . rest)]
    [(_ run-part (define-record-type . rest)) (define-record-type . rest)]
    [(_ run-part (struct . rest)) (struct . rest)]
    [(_ run-part test) (run-part (lambda () test))]))

;;; (test-suite? value)
;;; Whether `test-suite` made the value.
(define (test-suite? value) (%suite? value))

;;; (define-test-suite name test ...)
;;; Defines a suite that has its variable's name.
(define-syntax-rule (define-test-suite name test ...)
  (define name (test-suite (symbol->string 'name) test ...)))

;;; (define/provide-test-suite name test ...)
;;; Like `define-test-suite`, and provides the name.
(define-syntax-rule (define/provide-test-suite name test ...)
  (begin (define-test-suite name test ...) (provide name)))

;;; (before setup test ...)
;;; Evaluates `setup`, then the tests.
(define-syntax-rule (before setup test ...) (on-entry setup test ...))

;;; (after test ... cleanup)
;;; Evaluates the tests, then `cleanup`, however they end.
(define-syntax-rule (after test ... cleanup) (on-exit cleanup test ...))

;;; (around setup test ... cleanup)
;;; Both `before` and `after`.
(define-syntax-rule (around setup test ... cleanup) (before setup (after test ... cleanup)))

;;; (test-check name operator a b)
;;; A `test-case` of one `check`.
(define-syntax-rule (test-check name operand ...) (test-case name (check operand ...)))

;;; (test-eq? name actual expected)
;;; A `test-case` of one `check-eq?`.
(define-syntax-rule (test-eq? name operand ...) (test-case name (check-eq? operand ...)))

;;; (test-eqv? name actual expected)
;;; A `test-case` of one `check-eqv?`.
(define-syntax-rule (test-eqv? name operand ...) (test-case name (check-eqv? operand ...)))

;;; (test-equal? name actual expected)
;;; A `test-case` of one `check-equal?`.
(define-syntax-rule (test-equal? name operand ...) (test-case name (check-equal? operand ...)))

;;; (test-= name actual expected tolerance)
;;; A `test-case` of one `check-=`.
(define-syntax-rule (test-= name operand ...) (test-case name (check-= operand ...)))

;;; (test-within name actual expected tolerance)
;;; A `test-case` of one `check-within`.
(define-syntax-rule (test-within name operand ...) (test-case name (check-within operand ...)))

;;; (test-true name actual)
;;; A `test-case` of one `check-true`.
(define-syntax-rule (test-true name operand ...) (test-case name (check-true operand ...)))

;;; (test-false name actual)
;;; A `test-case` of one `check-false`.
(define-syntax-rule (test-false name operand ...) (test-case name (check-false operand ...)))

;;; (test-not-false name actual)
;;; A `test-case` of one `check-not-false`.
(define-syntax-rule (test-not-false name operand ...)
  (test-case name (check-not-false operand ...)))

;;; (test-pred name predicate actual)
;;; A `test-case` of one `check-pred`.
(define-syntax-rule (test-pred name operand ...) (test-case name (check-pred operand ...)))

;;; (test-exn name test thunk)
;;; A `test-case` of one `check-exn`.
(define-syntax-rule (test-exn name operand ...) (test-case name (check-exn operand ...)))

;;; (test-not-exn name thunk)
;;; A `test-case` of one `check-not-exn`.
(define-syntax-rule (test-not-exn name operand ...) (test-case name (check-not-exn operand ...)))
