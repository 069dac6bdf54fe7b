;;;; What runs the checks, cases and suites of `rackunit`, and reports on them.

#lang sfcc/base
(require sfcc/primitives sfcc/control sfcc/control/raising sfcc/data/formatting sfcc/data/text)
(provide (internal-out %checker %fail-check %with-details %run-case %make-suite %suite? %run-suite))

;; What a check raises inside a test case. The details are pairs of a name and a value.
(define-record-type check-failure (make-check-failure name marks details) check-failure?
  [name failure-name]
  [marks failure-marks]
  [details failure-details])

(define-record-type test-suite (%make-suite name before after body) %suite?
  [name suite-name]
  [before suite-before]
  [after suite-after]
  [body suite-body])

;; The outermost check that is running, as a failure with no details, or #f.
(define current-check (make-parameter #f))
(define current-details (make-parameter '()))
(define in-case? (make-parameter #f))
;; The names of the enclosing suites and cases, outermost first.
(define current-path (make-parameter '()))
;; What `run-tests` calls with each outcome: `success`, `failure` or `error`.
(define current-observer (make-parameter void))

;; A transformer for a check. It is a macro so that a report has the line of the use, and so that
;; an error in an argument fails only that check.
(define-syntax-rule (%checker name procedure)
  (syntax-rules ()
    [(_ . operands) (begin (run-check 'name procedure (lambda () (list . operands))) (void))]
    [_ (lambda arguments (run-check 'name procedure (lambda () arguments)))]))

(define (run-check name procedure evaluate-arguments)
  (define check (make-check-failure name (current-continuation-marks) '()))
  (define (run)
    (let ([arguments (evaluate-arguments)])
      (parameterize ([current-check (or (current-check) check)])
        (apply-check name procedure arguments))))
  (if (or (in-case?) (current-check))
      (run)
      (run-test (failure-marks check) run)))

;; Every check takes a message after its own arguments.
(define (apply-check name procedure arguments)
  (let ([count (length arguments)])
    (cond [(procedure-arity-includes? procedure count) (apply procedure arguments)]
          [(procedure-arity-includes? procedure (- count 1))
           (%with-details `((message . ,(last arguments)))
                          (lambda () (apply procedure (drop-right arguments 1))))]
          [else
           (%raise-exn 'exn:fail:contract:arity
                       (format "~a: expected ~a arguments and perhaps a message, got ~a"
                               name (procedure-arity procedure) count))])))

(define (%with-details details thunk)
  (parameterize ([current-details (append details (current-details))]) (thunk)))

(define (%fail-check details)
  (let ([check (or (current-check) (make-check-failure 'check (current-continuation-marks) '()))])
    (raise (make-check-failure (failure-name check) (failure-marks check)
                               (append details (current-details))))))

;; Counts the thunk as one test, and reports whatever it raises.
(define (run-test marks thunk)
  (let ([outcome (try (thunk) 'success (catch raised (report raised marks)))])
    (%count-test (eq? outcome 'success))
    ((current-observer) outcome)))

(define (report raised marks)
  (define (show message marks details)
    (let ([path (string-join (current-path) " > ")])
      (%report-failure message marks
                       (map describe (if (string=? path "") details `(,@details (test . ,path)))))))
  (cond [(check-failure? raised)
         (show (format "~a failed" (failure-name raised)) (failure-marks raised)
               (failure-details raised))
         'failure]
        [(exn? raised)
         (show (exn-message raised)
               (if (null? (exn-trace raised)) marks (exn-continuation-marks raised))
               '())
         'error]
        [else (show (format "uncaught exception: ~e" raised) marks '()) 'error]))

(define (describe detail)
  (string-append (~a (format "~a: " (car detail)) #:min-width 10)
                 (if (memq (car detail) '(message test)) (~a (cdr detail)) (~v (cdr detail)))))

(define (inside name)
  (if name (append (current-path) (list (~a name))) (current-path)))

(define (%run-case name thunk)
  (parameterize ([current-path (inside name)] [in-case? #t])
    (run-test (current-continuation-marks) thunk)))

;; The body of a suite hands each of its parts to a procedure, as a thunk. A part may give a suite.
(define (%run-suite suite [observer (current-observer)])
  (define (run-part part)
    (let ([result (with-handlers ([exn? (lambda (raised) (run-test #f (lambda () (raise raised))))])
                    (part))])
      (when (%suite? result) (%run-suite result))))
  (parameterize ([current-path (inside (suite-name suite))] [current-observer observer]
                 [in-case? #f])
    ((suite-before suite))
    (on-finish ((suite-after suite))
      (run-part (lambda () ((suite-body suite) run-part))))))
