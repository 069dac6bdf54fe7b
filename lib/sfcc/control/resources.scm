;;;; Resources: context managers, and deferred clean-up.

#lang sfcc/base
(require sfcc/primitives sfcc/base/macros sfcc/control/guards sfcc/control/obligations
         srfi/private/1-lists)
(provide make-context-manager context-manager? with using with-defers defer)

;;; (make-context-manager enter exit)
;;; (context-manager? value)
;;; A manager for `with` and `using`, from two thunks. `enter` gives the resource.
;;;   (with ([x (make-context-manager (lambda () 1) void)]) x)  ; => 1
(define-record-type (context-manager #:opaque) (make-context-manager enter exit) context-manager?
  [enter manager-enter]
  [exit manager-exit])

;; Gives the manager and its resource. Nothing is cancelled between this and the guard that
;; follows it, nor inside it but at a wait.
(define-syntax-rule (acquire who expression)
  (%soft-shield (lambda () (let ([manager expression]) (values manager (enter! who manager))))))

(define (enter! who manager)
  (cond [(context-manager? manager) ((manager-enter manager))]
        [(port? manager) manager]
        [(%record-property manager 'manager-exit) manager]
        [else (%wrong-type who "a context manager or a port" manager)]))

(define (exit! manager)
  (cond [(context-manager? manager) ((manager-exit manager))]
        [(port? manager) (close-port manager)]
        [else ((%record-property manager 'manager-exit) manager)]))

;;; (with ([variable manager] ...) body ...)
;;; Enters each manager on every entry to the body, and exits it on every exit. The variable has
;;; the result of the first entry.
;;;   (with ([in (open-input-string "text")]) (read in))  ; => text
(define-syntax with
  (syntax-rules ()
    [(_ () body ...) (let () body ...)]
    [(_ ([variable expression] more ...) body ...)
     (let-values ([(manager variable) (acquire 'with expression)])
       (let ([enter (lambda () (enter! 'with manager))] [leave (lambda () (exit! manager))])
         (begin0 (%dynamic-wind enter (lambda () (with (more ...) body ...)) leave)
                 (%shield leave))))]))

;;; (using ([variable manager] ...) body ...)
;;; Enters each manager once, and exits it once, when the body returns or is abandoned. So a
;;; resource stays open across a `yield`. A clause `[(variable ...) managers]` takes several values,
;;; such as the two ports of `tcp-connect`, and passes over any that is `#f`.
;;;   (input-port-open? (using ([in (open-input-string "text")]) in))  ; => #f
(define-syntax using
  (syntax-rules ()
    [(_ () body ...) (let () body ...)]
    [(_ ([(variable ...) expression] more ...) body ...)
     (let-values ([(leave resources)
                   (%soft-shield (lambda () (call-with-values (lambda () expression) enter-all!)))])
       (on-finish (leave)
         (let-values ([(variable ...) (apply values resources)]) (using (more ...) body ...))))]
    [(_ ([variable expression] more ...) body ...)
     (let-values ([(manager variable) (acquire 'using expression)])
       (on-finish (exit! manager)
         (using (more ...) body ...)))]))

;; Gives a thunk that exits the managers, first to last, and a list of their resources. The first of
;; the values of `subprocess` is the child, which must not wait for its pipes to drain.
(define (enter-all! . managers)
  (define entered '())
  (define (leave)
    (unless (null? entered)
      (let ([manager (last entered)])
        (set! entered (drop-right entered 1))
        (on-finish (leave) (exit! manager)))))
  (define (enter-one! manager)
    (and manager (begin0 (enter! 'using manager) (set! entered (cons manager entered)))))
  (values leave (on-abandon (leave) (map-in-order enter-one! managers))))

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
  (call-with-defers
   (lambda (defer!)
     (syntax-parameterize ([defer (syntax-rules () [(_ . forms) (defer! (lambda () . forms))])])
       body ...))))

(define (call-with-defers body)
  (define deferred '())
  (define finished? #f)
  ;; A second resumption can defer more after the form's own obligation has been met.
  (define (defer! thunk)
    (set! deferred (cons (if finished? (%open-obligation thunk) thunk) deferred)))
  (define (run-deferred)
    (when (and finished? (pair? deferred))
      (let ([thunk (car deferred)])
        (set! deferred (cdr deferred))
        (on-finish (run-deferred) (thunk)))))
  (on-return (run-deferred)
    (on-abandon (run-deferred)
      (on-finish (begin (set! finished? #t) (run-deferred))
        (body defer!)))))
