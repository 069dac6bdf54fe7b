;;;; Coroutines and generators.

#lang sfcc/base
(require sfcc/primitives sfcc/control/fluids sfcc/control/obligations sfcc/control/raising
         sfcc/control/resumption sfcc/data/checks)
(provide coroutine generator yield coroutine? generator? coroutine-close coroutine->list
         stop-iteration? stop-iteration-value generator-state
         (internal-out %coroutine-next %call-walking))

(define call-coroutine
  (case-lambda
    [(routine) (advance routine (next) (with-nothing-sent next) values (routine-when-done routine))]
    [(routine . sent)
     (advance routine (next) (apply next sent) values (routine-when-done routine))]))

;;; (coroutine? value)
;;; Whether the value is a coroutine or a generator.
(define-record-type (routine #:procedure call-coroutine)
  (make-routine cue next result when-done) coroutine?
  [cue routine-cue]
  ;; The procedure that goes on with it, or `running`, or `done`, or `closing` if it was closed
  ;; while it ran.
  [next routine-next set-routine-next!]
  [result routine-result set-routine-result!]
  [when-done routine-when-done])

;;; (generator? value)
;;; Racket's name for `coroutine?`.
(define generator? coroutine?)

;;; (stop-iteration? value)
;;; (stop-iteration-value stop)
;;; What a finished coroutine raises, and the value of its body.
;;;   (with-handlers ([stop-iteration? stop-iteration-value]) ((coroutine 'end)))  ; => end
(define-record-type stop-iteration (make-stop-iteration value) stop-iteration?
  [value stop-iteration-value])

(define (raise-stop-iteration value) (raise (make-stop-iteration value)))

;; The `yield` of the coroutine that is running.
(define current-yield
  (%make-local-parameter
   (lambda _ (%raise-exn 'exn:fail:contract:continuation
                         "yield: no coroutine or generator is running"))))

(define yield-to-current
  (case-lambda [(value) ((current-yield) value)]
               [all (apply (current-yield) all)]))

;;; (yield [value])
;;; Suspends the coroutine in which it is written, or else the one that is running, which then
;;; gives the value. The argument of the next call becomes the value of the `yield`.
;;;   (let ([c (coroutine (yield (* 2 (yield 'ready))))]) (c) (c 21))  ; => 42
(define-syntax-parameter yield (identifier-syntax yield-to-current))

;; `body` takes a `yield`, then the arguments of the first call.
(define (make-coroutine body when-done)
  (define cue (new-cue 'coroutine "yield: its coroutine is not running"))
  (define yield
    (case-lambda [(value) (abort cue value)]
                 [() (abort cue (void))]
                 [all (apply abort cue all)]))
  (define (start . arguments)
    (on-abandon (when (eq? (routine-next routine) 'running) (set-routine-next! routine 'done))
      (set-routine-result! routine
                           (parameterize ([current-yield yield]) (apply body yield arguments)))
      (set-routine-next! routine 'done)))
  (define routine (make-routine cue start (void) when-done))
  routine)

(define-syntax-rule (advance routine (next) call on-yield on-done)
  (let ([next (routine-next routine)])
    (cond [(or (eq? next 'done) (eq? next 'closing)) (on-done (routine-result routine))]
          [(eq? next 'running) (refuse-call routine)]
          [else
           (set-routine-next! routine 'running)
           (let ([yielded (handle (routine-cue routine) (suspension-handler routine) call)])
             (if (eq? (routine-next routine) 'done)
                 (on-done (routine-result routine))
                 (on-yield yielded)))])))

(define (refuse-call routine)
  (%raise-exn 'exn:fail:contract:continuation
              (if (continuation-prompt-available? (routine-cue routine))
                  "coroutine: it was called while it was already running"
                  "coroutine: it was called while an earlier call had yet to yield or return")))

;; A step that is resumed twice carries the coroutine's place in its own frames. So each yield
;; sets that place afresh, even if another branch has run to the end.
(define (suspension-handler routine)
  (define (keep! k)
    (cond [(eq? (routine-next routine) 'closing) (set-routine-next! routine 'done) (discard k)]
          [else (set-routine-next! routine k)]))
  (case-lambda [(k value) (keep! k) value]
               [(k . all) (keep! k) (apply values all)]))

(define-syntax-rule (with-nothing-sent next) (if (continuation? next) (next (void)) (next)))

(define (%coroutine-next routine on-yield on-done)
  (advance routine (next) (with-nothing-sent next)
           (lambda (yielded) (call-with-values (lambda () yielded) on-yield))
           on-done))

(define-syntax-rule (yielding formals body ...)
  (lambda (own-yield . formals)
    (syntax-parameterize ([yield (identifier-syntax own-yield)]) body ...)))

;;; (coroutine body ...)
;;; A procedure that runs the body up to its next `yield`. Once the body has ended, a call raises
;;; a `stop-iteration?` value.
;;;   (let ([c (coroutine (yield 1) (yield 2))]) (list (c) (c)))  ; => (1 2)
(define-syntax-rule (coroutine body ...)
  (make-coroutine (yielding ([ignored #f]) body ...) raise-stop-iteration))

;;; (generator (parameter ...) body ...)
;;; Racket's coroutine. The first call binds the parameters. Once the body has ended, every call
;;; gives its value.
;;;   (let ([g (generator () (yield 1) 'end)]) (list (g) (g) (g)))  ; => (1 end end)
(define-syntax-rule (generator formals body ...)
  (make-coroutine (yielding formals body ...) values))

(define (expect-coroutine who value)
  (if (coroutine? value) value (%wrong-type who "a coroutine" value)))

;;; (generator-state generator)
;;; One of `fresh`, `suspended`, `running` and `done`.
;;;   (let ([g (generator () (yield 1))]) (g) (generator-state g))  ; => suspended
(define (generator-state routine)
  (let ([next (routine-next (expect-coroutine 'generator-state routine))])
    (cond [(eq? next 'closing) 'done]
          [(symbol? next) next]
          [(continuation? next) 'suspended]
          [else 'fresh])))

;;; (coroutine-close coroutine)
;;; Discards what is left of a coroutine, so that its resources close.
;;;   (let* ([n 0] [c (coroutine (on-finish (set! n 1) (yield)))])
;;;     (c) (coroutine-close c) n)  ; => 1
(define (coroutine-close routine)
  (let ([next (routine-next (expect-coroutine 'coroutine-close routine))])
    (set-routine-next! routine (if (memq next '(running closing)) 'closing 'done))
    (when (continuation? next) (discard next))))

;; Calls the thunk, which loops over the coroutines, and then closes them. The loop's frames can be
;; resumed again only for as long as the coroutines have not moved on.
(define (%call-walking routines thunk)
  (define closed? #f)
  (define (save) (cons 'fresh (map routine-next routines)))
  (define (restore saved cue)
    (when (if saved (and (eq? (car saved) 'resumed) (ormap moved? routines (cdr saved))) closed?)
      (refuse-second-resumption "a `for` loop over a `coroutine` or `generator`" cue
                                "collect its values first, with `coroutine->list`"))
    (when saved (set-car! saved 'resumed)))
  (on-finish (begin (set! closed? #t) (for-each coroutine-close routines))
    (on-suspension save restore (thunk))))

(define (moved? routine place) (not (or (eq? place 'running) (eq? place (routine-next routine)))))

;;; (coroutine->list coroutine [limit])
;;; Collects what the coroutine yields, up to `limit` values, and then closes it.
;;;   (coroutine->list (coroutine (let loop ([n 0]) (yield n) (loop (+ n 1)))) 3)  ; => (0 1 2)
(define (coroutine->list routine [limit #f])
  (expect-coroutine 'coroutine->list routine)
  (when limit (%check-count 'coroutine->list limit))
  (on-finish (coroutine-close routine)
    (let loop ([count 0] [found '()])
      (if (eqv? count limit)
          (reverse found)
          (%coroutine-next routine
                           (lambda (value) (loop (+ count 1) (cons value found)))
                           (lambda (result) (reverse found)))))))
