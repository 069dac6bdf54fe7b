;;;; A control abstraction built step by step: a block that can start itself again.

;;; Step 1. A delimiter marks where to come back to, and `escape` goes there.

(define (call-with-retries limit f)
  (define cue (new-cue 'retry))
  (let attempt ([left limit])
    (handle cue (lambda (k) (if (= left 0) 'gave-up (attempt (- left 1))))
      (f (lambda () (escape cue))))))

(define calls 0)
(define (flaky?) (set! calls (+ calls 1)) (< calls 3))

(writeln (call-with-retries 5 (lambda (retry) (if (flaky?) (retry) calls))))

;;; Step 2. A syntax parameter makes `retry` a keyword, with no loss of hygiene.

(define-syntax-parameter retry
  (syntax-rules () [_ (syntax-error "`retry` belongs inside `with-retries`")]))

(define-syntax-rule (with-retries limit body ...)
  (call-with-retries limit
    (lambda (again)
      (syntax-parameterize ([retry (identifier-syntax again)]) body ...))))

(writeln (with-retries 2 (retry)))

;;; Step 3. Other macros can use the keyword, and it composes with exceptions.

(define-syntax-rule (retry-on test body ...)
  (try body ... (catch (test e) (retry))))

(set! calls 0)
(writeln (with-retries 5 (retry-on exn:fail? (if (flaky?) (error "timed out") 'fetched))))

;;; Step 4. Nothing more is needed for resources: `escape` abandons each attempt, so it closes.

(define connection
  (make-context-manager (lambda () (display "open ")) (lambda () (display "close "))))

(writeln (with-retries 1 (using ([c connection]) (retry))))
