;;;; The forms of SRFI 64 that tests are written in, with Guile's summary. There is one runner.

#lang sfcc/base
(require sfcc/primitives sfcc/control/exceptions sfcc/control/exits sfcc/control/guards
         sfcc/data/tables racket/private/for racket/private/sequences)
(provide test-begin test-end test-group test-skip test-expect-fail test-assert test-equal test-eqv
         test-eq test-approximate test-error)

;; The names of the open groups, the innermost first.
(define groups (box '()))

(define counts (make-hasheq))

;; For `skip` and `expect-fail`, the numbers of next tests and the names of tests that are meant.
(define wishes (make-hasheq))

(define labels
  '((pass . "expected passes      ") (expected-failure . "expected failures    ")
    (unexpected-pass . "unexpected successes ") (failure . "unexpected failures  ")
    (skip . "skipped tests        ")))

;;; (test-begin name [count])
;;; Opens a group of tests.
(define (test-begin name [count #f])
  (when (null? (unbox groups)) (printf "%%%% Starting test ~a~%" name))
  (set-box! groups (cons name (unbox groups))))

;;; (test-end [name])
;;; Closes a group. After the outermost, writes how many tests had each outcome.
(define (test-end [name #f])
  (when (or (null? (unbox groups)) (and name (not (equal? name (car (unbox groups))))))
    (%complain 'test-end "it matches no `test-begin`"))
  (set-box! groups (cdr (unbox groups)))
  (when (null? (unbox groups))
    (for ([label (in-list labels)] #:when (hash-has-key? counts (car label)))
      (printf "# of ~a~a~%" (cdr label) (hash-ref counts (car label))))
    (hash-clear! counts)
    (hash-clear! wishes)))

;;; (test-group name body ...)
;;; Evaluates the body as a group of tests.
(define-syntax-rule (test-group name body ...)
  (dynamic-wind (lambda () (test-begin name)) (lambda () body ... (void)) test-end))

(define (wish! kind which) (hash-update! wishes kind (lambda (all) (cons which all)) '()))

;;; (test-skip which)
;;; Skips the tests with this name, or this number of next tests.
(define (test-skip which) (wish! 'skip which))

;;; (test-expect-fail which)
;;; Like `test-skip`, but runs the tests and expects them to fail.
(define (test-expect-fail which) (wish! 'expect-fail which))

(define (wished? kind name)
  (let ([all (hash-ref wishes kind '())])
    (hash-set! wishes kind (map (lambda (which) (if (number? which) (- which 1) which)) all))
    (any (lambda (which) (if (number? which) (> which 0) (equal? which name))) all)))

(define (run-test name passes?)
  (let* ([skip? (wished? 'skip name)]
         [should-fail? (wished? 'expect-fail name)]
         [outcome (cond [skip? 'skip]
                        [(try (passes?) (catch _ #f)) (if should-fail? 'unexpected-pass 'pass)]
                        [else (if should-fail? 'expected-failure 'failure)])])
    (hash-update! counts outcome add1 0)
    (when (memq outcome '(failure unexpected-pass))
      (printf "~a~@[ ~a~]~%" (if (eq? outcome 'failure) "FAIL" "XPASS") name))))

;;; (test-assert [name] expression)
;;; Tests that the expression gives something other than `#f`.
(define-syntax test-assert
  (syntax-rules ()
    [(_ expression) (test-assert #f expression)]
    [(_ name expression) (run-test name (lambda () expression))]))

;;; (test-equal [name] expected expression)
;;; Tests that the two values are `equal?`.
(define-syntax-rule (test-equal name ... expected expression)
  (test-assert name ... (equal? expected expression)))

;;; (test-eqv [name] expected expression)
;;; Tests that the two values are `eqv?`.
(define-syntax-rule (test-eqv name ... expected expression)
  (test-assert name ... (eqv? expected expression)))

;;; (test-eq [name] expected expression)
;;; Tests that the two values are `eq?`.
(define-syntax-rule (test-eq name ... expected expression)
  (test-assert name ... (eq? expected expression)))

;;; (test-approximate [name] expected expression tolerance)
;;; Tests that the two numbers differ by no more than the tolerance.
(define-syntax-rule (test-approximate name ... expected expression tolerance)
  (test-assert name ... (<= (magnitude (- expected expression)) tolerance)))

;;; (test-error [[name] type] expression)
;;; Tests that the expression raises something. The type is not checked, as in Guile.
(define-syntax test-error
  (syntax-rules ()
    [(_ name type expression) (test-assert name (try expression #f (catch _ #t)))]
    [(_ type ... expression) (test-error #f #t expression)]))
