;;;; The forms that catch exceptions, and the jumps that no handler sees.

#lang sfcc/base
(require sfcc/primitives sfcc/base/macros sfcc/control/guards sfcc/control/keys
         sfcc/control/obligations)
(provide exn-cue throw try catch finally ensure try/resume guard with-handlers with-handlers*
         with-exception-handler call-with-exception-handler panic exit emergency-exit)

;;; exn-cue
;;; The cue to which a raise aborts, if its delimiter is nearer than any other handler.
;;;   (handle exn-cue (lambda (k raised) (k 1)) (+ 1 (raise 'oops)))  ; => 2
(define exn-cue (%exn-cue))

;;; (throw value)
;;; (throw key argument ...)
;;; Another name for `raise`. With more arguments it is Guile's, for `(catch 'key thunk handler)`.
;;;   (try (throw 1) (catch x (+ x 1)))  ; => 2
(define throw
  (case-lambda [(value) (raise value)]
               [(key . arguments) (%throw-with-key key arguments)]))

;;; (try/resume expression (k raised) body ...)
;;; Evaluates the expression. A raise evaluates the body, where `(k v)` makes the raise, or the
;;; primitive that failed, return `v`.
;;;   (try/resume (+ 1000 (car 1)) (k raised) (k 42))  ; => 1042
(define-syntax-rule (try/resume expression (k raised) body ...)
  (handle exn-cue (lambda (rest raised) (let-continuation [k rest] body ...)) expression))

;; Calls the thunk. A raise abandons it, and then calls `catcher` with the raised value.
(define (call-catching catcher thunk)
  (let ([cue (new-cue 'catch)])
    (handle cue (lambda (k raised) (catcher raised))
      (%with-exception-handler (lambda (raised) (escape cue raised)) thunk))))

;;; (with-exception-handler handler thunk [#:unwind? unwind?])
;;; Calls the thunk. `handler` is called at each raise inside it, with the raised value. With
;;; Guile's `#:unwind? #t`, the raise leaves the thunk first.
;;;   (with-exception-handler - (lambda () (raise-continuable 1)))  ; => -1
(define with-exception-handler
  (case-lambda
    [(handler thunk) (%with-exception-handler handler thunk)]
    [(handler thunk option unwind?)
     (unless (eq? option #:unwind?) (%wrong-type 'with-exception-handler "#:unwind?" option))
     ((if unwind? call-catching %with-exception-handler) handler thunk)]))

;;; (with-handlers ([test handler] ...) body ...)
;;; Evaluates the body. A raise leaves it, and calls the first handler whose test accepts the value.
;;;   (with-handlers ([symbol? list]) (raise 'oops))  ; => (oops)
(define-syntax-rule (with-handlers ([test handler] ...) body ...)
  (call-catching (choose-handler [test handler] ...) (lambda () body ...)))

(define-syntax choose-handler
  (syntax-rules ()
    [(_) raise]
    [(_ [test handler] . more)
     (let ([accepts? test] [catcher handler] [otherwise (choose-handler . more)])
       (lambda (raised) (if (accepts? raised) (catcher raised) (otherwise raised))))]))

;;; (with-handlers* ([test handler] ...) body ...)
;;; The same as `with-handlers`.
;;;   (with-handlers* ([symbol? list]) (raise 'oops))  ; => (oops)
(define-syntax-rule (with-handlers* clauses body ...) (with-handlers clauses body ...))

;;; (call-with-exception-handler handler thunk)
;;; Racket's form of `with-exception-handler`: what the handler returns goes to the next one out.
;;;   (with-handlers ([number? -])
;;;     (call-with-exception-handler add1 (lambda () (raise 1))))  ; => -2
(define (call-with-exception-handler handler thunk)
  (%with-exception-handler (lambda (raised) (raise (handler raised))) thunk))

;;; (catch (test variable) body ...)
;;; (catch variable body ...)
;;; A clause of `try`. Anywhere else it is Guile's `(catch key thunk handler)`.
;;;   (try (raise 1) (catch (symbol? x) 'symbol) (catch x 'other))  ; => other
(define-syntax catch
  (syntax-rules (quote lambda)
    [(_ 'key thunk . handlers) (%catch-by-key 'key thunk . handlers)]
    [(_ key (lambda () . body) . handlers) (%catch-by-key key (lambda () . body) . handlers)]
    [(_ (test variable) . _) (misplaced-catch)]
    [(_ key thunk handler) (%catch-by-key key thunk handler)]
    [(_ key thunk handler before-leaving) (%catch-by-key key thunk handler before-leaving)]
    [_ (misplaced-catch)]))

(define-syntax-rule (misplaced-catch)
  (syntax-error "`catch` belongs at the end of a `try`, before `else` and `finally`"))

;;; (finally body ...)
;;; A clause of `try` that runs at every exit, a suspension too.
;;;   (let ([n 0]) (try 'done (finally (set! n 1))) n)  ; => 1
(define-syntax finally (%belongs-inside "`finally` belongs at the very end of a `try`"))

;;; (ensure body ...)
;;; The last clause of `try`. It runs exactly once, and so is the one for closing things.
;;;   (let ([n 0]) (coroutine->list (coroutine (try (yield) (ensure (set! n (+ n 1)))))) n)  ; => 1
(define-syntax ensure (%belongs-inside "`ensure` belongs at the very end of a `try`"))

;;; (try body ... (catch (test x) handler ...) ... (else result ...) (finally e ...) (ensure e ...))
;;; Evaluates the body. A raise leaves it for the first `catch` whose test accepts the value, and
;;; is left as it was if there is none. If nothing was raised, `else` gives the value. `finally`
;;; runs at every exit, and `ensure` exactly once. Each clause is optional.
;;;   (try (/ 1 0) (catch (exn:fail? e) 'undefined) (else 'fine))  ; => undefined
(define-syntax try
  (syntax-rules (else finally ensure)
    [(_ form ... (ensure guard ...)) (on-finish (let () guard ...) (try form ...))]
    [(_ form ... (finally guard ...)) (on-exit (let () guard ...) (try form ...))]
    [(_ form ... (else result ...))
     ((gather-catches thunk-of () form ... (#:then (lambda () result ...))))]
    [(_ form ...) (gather-catches let-of () form ... (#:then))]))

(define-syntax-rule (thunk-of body ...) (lambda () body ...))
(define-syntax-rule (let-of body ...) (let () body ...))

;; With `else`, each outcome is a thunk, so that it runs outside the catches.
(define-syntax gather-catches
  (syntax-rules (catch)
    [(_ wrap (clause ...) form ... (catch (test variable) handler ...) then)
     (gather-catches wrap ([test (lambda (variable) (wrap handler ...))] clause ...) form ... then)]
    [(_ wrap (clause ...) form ... (catch variable handler ...) then)
     (gather-catches wrap (clause ...) form ...
                     (catch ((lambda (_) #t) variable) handler ...) then)]
    [(_ wrap () body ... (#:then result ...)) (let () body ... result ...)]
    [(_ wrap clauses body ... (#:then result ...))
     (let ([cue (new-cue 'catch)])
       (handle cue (lambda (k catcher raised) (catcher raised))
         (%with-exception-handler (test-at-raise cue . clauses)
                                  (lambda () body ... result ...))))]))

(define-syntax test-at-raise
  (syntax-rules ()
    [(_ cue) decline]
    [(_ cue [test handler] . more)
     (let ([accepts? test] [catcher handler] [otherwise (test-at-raise cue . more)])
       (lambda (raised) (if (accepts? raised) (escape cue catcher raised) (otherwise raised))))]))

(define (decline raised) (%declined))

;;; (guard (variable clause ...) body ...)
;;; Evaluates the body. A raise leaves it and tries the clauses, which are those of `cond`. If
;;; none applies, the raise goes on from where it was.
;;;   (guard (e [(assq 'a e) => cdr]) (raise '((a . 42))))  ; => 42
(define-syntax-rule (guard (variable clause ...) body ...)
  (call-guarded (lambda (variable k decline) (guard-clauses k decline clause ...))
                (lambda () body ...)))

(define (call-guarded try-clauses thunk)
  (define cue (new-cue 'guard))
  (define (consider k raised)
    (define (decline)
      ;; Going back to the raise from each guard of a runaway recursion would take quadratic time.
      (if (%record-of? raised (%exn-type 'exn:fail:out-of-memory))
          (begin (discard k) (raise raised))
          (handle cue consider (k (%declined)))))
    (try-clauses raised k decline))
  (handle cue consider
    (%with-exception-handler (lambda (raised) (abort cue raised)) thunk)))

(define-syntax guard-clauses
  (syntax-rules (else =>)
    [(_ k decline) (decline)]
    [(_ k decline [else body ...]) (begin (discard k) (let () body ...))]
    [(_ k decline [test] . more) (guard-clauses k decline [test => values] . more)]
    [(_ k decline [test => receiver] . more)
     (let ([value test])
       (if value (begin (discard k) (receiver value)) (guard-clauses k decline . more)))]
    [(_ k decline [test body ...] . more)
     (if test (begin (discard k) (let () body ...)) (guard-clauses k decline . more))]))

;;; (panic value)
;;; Escapes to the top, running guards, then reports the value and ends the program with status 1.
;;;   (barrier (lambda (cue k f) 'stopped) (try (panic 'lost) (catch e 'caught)))  ; => stopped
(define (panic value)
  (%note-panic! (current-continuation-marks))
  (escape (%root-cue) 'panic value))

;;; (exit [status])
;;; Escapes to the top, running guards, and ends the program. `#t` means 0 and `#f` means 1.
;;;   (barrier (lambda (cue k f) 'stopped) (exit 3))  ; => stopped
(define (exit [status 0]) (escape (%root-cue) 'exit status))

;;; (emergency-exit [status])
;;; Ends the program without running any guard. Ports are still flushed.
(define (emergency-exit [status 0]) (%request 'exit-at-once status))
