;;;; Running a test suite.

#lang sfcc/base
(require sfcc/control/fluids sfcc/data/checks sfcc/data/ports racket/private/testing)
(provide run-tests)

;;; (run-tests suite [verbosity])
;;; Runs a suite, prints how its tests ended, and gives the number that did not pass. The
;;; verbosity `quiet` prints nothing.
(define (run-tests suite [verbosity 'normal])
  (define outcomes '())
  (define (total outcome) (count (lambda (other) (eq? other outcome)) outcomes))
  (define (port-unless-quiet port) (if (eq? verbosity 'quiet) (open-output-string) port))
  (%check 'run-tests %suite? "a test suite" suite)
  (parameterize ([current-error-port (port-unless-quiet (current-error-port))])
    (%run-suite suite (lambda (outcome) (set! outcomes (cons outcome outcomes)))))
  (let ([unsuccessful (+ (total 'failure) (total 'error))])
    (fprintf (port-unless-quiet (if (= unsuccessful 0) (current-output-port) (current-error-port)))
             "~a success(es) ~a failure(s) ~a error(s) ~a test(s) run\n"
             (total 'success) (total 'failure) (total 'error) (length outcomes))
    unsuccessful))
