;;;; Resources: context managers, and deferred clean-up.

(provide make-context-manager context-manager? with using with-defers defer)

;;; (make-context-manager enter exit)
;;; (context-manager? value)
;;; A manager for `with` and `using`, from two thunks. `enter` gives the resource.
;;;   (with ([x (make-context-manager (lambda () 1) void)]) x)  ; => 1
(define-record-type (context-manager #:opaque) (make-context-manager enter exit) context-manager?
  [enter manager-enter]
  [exit manager-exit])

(define (enter! who manager)
  (cond [(context-manager? manager) ((manager-enter manager))]
        [(port? manager) manager]
        [else (%wrong-type who "a context manager or a port" manager)]))

(define (exit! manager)
  (if (port? manager) (close-port manager) ((manager-exit manager))))

;;; (with ([variable manager] ...) body ...)
;;; Enters each manager on every entry to the body, and exits it on every exit. The variable has
;;; the result of the first entry.
;;;   (with ([in (open-input-string "text")]) (read in))  ; => text
(define-syntax with
  (syntax-rules ()
    [(_ () body ...) (let () body ...)]
    [(_ ([variable expression] more ...) body ...)
     (let* ([manager expression] [variable (enter! 'with manager)])
       (on-reentry (enter! 'with manager)
         (on-exit (exit! manager)
           (with (more ...) body ...))))]))

;;; (using ([variable manager] ...) body ...)
;;; Enters each manager once, and exits it once, when the body returns or is abandoned. So a
;;; resource stays open across a `yield`.
;;;   (input-port-open? (using ([in (open-input-string "text")]) in))  ; => #f
(define-syntax using
  (syntax-rules ()
    [(_ () body ...) (let () body ...)]
    [(_ ([variable expression] more ...) body ...)
     (let* ([manager expression] [variable (enter! 'using manager)])
       (on-finish (exit! manager)
         (using (more ...) body ...)))]))

;;; (defer body ...)
;;; Puts off the body until the `with-defers` in which it is written finishes.
;;;   (let ([n 1]) (with-defers (defer (set! n (* n 10))) (set! n 2)) n)  ; => 20
(define-syntax-parameter defer (%belongs-inside "`defer` belongs inside `with-defers`"))

;;; (with-defers body ...)
;;; Evaluates the body. When it finishes, each `defer` that it reached runs, last first, even if
;;; one of them raises.
;;;   (with-output-to-string (lambda ()
;;;     (with-defers (defer (display 1)) (defer (display 2)))))  ; => "21"
(define-syntax-rule (with-defers body ...)
  (let ([deferred '()])
    (on-finish (run-each deferred)
      (syntax-parameterize
          ([defer (syntax-rules ()
                    [(_ . forms) (set! deferred (cons (lambda () . forms) deferred))])])
        body ...))))

(define (run-each thunks)
  (unless (null? thunks)
    (on-finish (run-each (cdr thunks)) ((car thunks)))))
