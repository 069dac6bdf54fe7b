;;;; Running code that is not trusted.

#lang sfcc/base
(require sfcc/primitives sfcc/control/errors sfcc/control/exceptions sfcc/control/raising
         sfcc/control/shift-reset)
(provide sandbox sandbox-error? sandbox-error-reason sandbox-error-value)

;;; (sandbox datum #:fuel steps #:memory bytes #:bindings alist)
;;; Evaluates the datum in a fresh environment that has the bindings, but no way to the outside
;;; world. Gives its values, or raises a `sandbox-error?`. A limit of `#f` is none.
;;;   (sandbox '(+ x 1) #:bindings '((x . 41)))  ; => 42
(define (sandbox datum
                 #:fuel [fuel 100000000]
                 #:memory [memory (* 256 1024 1024)]
                 #:bindings [bindings '()])
  (check-limit fuel)
  (check-limit memory)
  (unless (and (list? bindings) (andmap binding? bindings))
    (%wrong-type 'sandbox "a list of pairs of a name and a value" bindings))
  (define harness
    (case-lambda [() (evaluate-guest datum)]
                 [(left-open)
                  (%shield (lambda () (contain (lambda () (reset (left-open)) '(values)))))]))
  (let ([outcome (%request 'sandbox harness fuel memory bindings)])
    (if (eq? (car outcome) 'values)
        (apply values (cdr outcome))
        (%raise-exn 'sandbox-error (explain (car outcome) (cdr outcome))
                    (car outcome) (cdr outcome)))))

(define (check-limit limit)
  (unless (or (not limit) (exact-nonnegative-integer? limit))
    (%wrong-type 'sandbox "an exact non-negative integer or #f" limit)))

(define (binding? value) (and (pair? value) (symbol? (car value))))

;; This runs inside the sandbox, where the main environment is the guest's.
(define (evaluate-guest datum)
  (define (run) (reset ((%request 'eval datum (%request 'main-environment)))))
  (contain (lambda () (cons 'values (call-with-values run list)))))

;; What a jump leaves behind is discarded, and its guards are the guest's code too.
(define (contain thunk)
  (define (stopped cue k jump)
    (let ([carried (and (eq? cue exn-cue) (abort-values jump))])
      (when k (contain (lambda () (discard k))))
      (if (pair? carried) (cons 'exception (car carried)) (cons 'escape #f))))
  (barrier stopped (thunk)))

(define (explain reason value)
  (case reason
    [(fuel) "sandbox: the guest ran out of fuel"]
    [(memory) "sandbox: the guest ran out of memory"]
    [(escape) "sandbox: the guest tried to leave by a jump, or to hand out a procedure"]
    [else (if (and (exn? value) (string? (exn-message value)))
              (string-append "sandbox: the guest failed: " (exn-message value))
              (string-append "sandbox: the guest raised " (%brief value)))]))

;;; (sandbox-error? value)
;;; Whether the value is the error for a guest that gave no value.
;;;   (try (sandbox '(car 1)) (catch (sandbox-error? e) 'failed))  ; => failed
(define (sandbox-error? value) (%record-of? value (%exn-type 'sandbox-error)))

;;; (sandbox-error-reason error)
;;; Why the guest gave no value: `fuel`, `memory`, `escape` or `exception`.
;;;   (try (sandbox '(let loop () (loop)) #:fuel 100) (catch e (sandbox-error-reason e)))  ; => fuel
(define (sandbox-error-reason error) (%record-ref error (%exn-type 'sandbox-error) 2))

;;; (sandbox-error-value error)
;;; What the guest raised if the reason is `exception`, and otherwise `#f`.
;;;   (try (sandbox '(raise 7)) (catch e (sandbox-error-value e)))  ; => 7
(define (sandbox-error-value error) (%record-ref error (%exn-type 'sandbox-error) 3))
