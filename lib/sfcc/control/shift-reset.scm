;;;; `shift` and `reset` (Danvy and Filinski), `control` and `prompt` (Felleisen), and their kin.
;;;; As in Racket, a delimiter goes away only when both it and the operator are `0` forms.

#lang sfcc/base
(require sfcc/control/four-operators sfcc/control/obligations sfcc/control/prompts)
(provide prompt-at prompt0-at reset-at reset0-at control-at control0-at shift-at shift0-at prompt
         prompt0 reset reset0 control control0 shift shift0 % fcontrol)

(define (staying cue) (%prompt-handler cue #f))
(define (vanishing k thunk) (thunk))

;;; (prompt-at cue body ...)
;;; Evaluates the body under a prompt of `cue`.
;;;   (let ([p (new-cue)]) (prompt-at p (+ 1 (control-at p k (k 1)))))  ; => 2
(define-syntax-rule (prompt-at cue body ...)
  (let ([tag cue]) (handle tag (staying tag) body ...)))

;;; (prompt0-at cue body ...)
;;; Like `prompt-at`, with a prompt that `control0-at` and `shift0-at` remove.
;;;   (let ([p (new-cue)])
;;;     (prompt0-at p (control0-at p k (continuation-prompt-available? p))))  ; => #f
(define-syntax-rule (prompt0-at cue body ...) (handle cue vanishing body ...))

;;; (reset-at cue body ...)
;;; Another name for `prompt-at`.
;;;   (let ([p (new-cue)]) (reset-at p (+ 1 (reset (+ 10 (shift-at p k 5))))))  ; => 5
(define-syntax-rule (reset-at cue body ...) (prompt-at cue body ...))

;;; (reset0-at cue body ...)
;;; Another name for `prompt0-at`.
;;;   (let ([p (new-cue)]) (reset0-at p (+ 1 (shift0-at p k (k 1)))))  ; => 2
(define-syntax-rule (reset0-at cue body ...) (prompt0-at cue body ...))

;;; (control-at cue k body ...)
;;; Suspends to the prompt of `cue`, and evaluates the body under it with `k` bound.
;;;   (let ([p (new-cue)]) (prompt-at p (* 2 (control-at p k (k (k 1))))))  ; => 4
(define-syntax-rule (control-at cue k body ...)
  (+F- cue (lambda (rest) (let-continuation [k rest] body ...))))

;;; (control0-at cue k body ...)
;;; Like `control-at`, but the body runs outside a `0` prompt.
;;;   (let ([p (new-cue)]) (prompt0-at p (* 2 (control0-at p k (k 4)))))  ; => 8
(define-syntax-rule (control0-at cue k body ...)
  (suspend cue (lambda (handler rest)
                 (handler rest (lambda () (let-continuation [k rest] body ...))))))

;;; (shift-at cue k body ...)
;;; Like `control-at`, but `k` has a prompt of its own.
;;;   (let ([p (new-cue)]) (reset-at p (* 2 (shift-at p k (+ 1 (k 4))))))  ; => 9
(define-syntax-rule (shift-at cue k body ...)
  (let ([tag cue])
    (+F- tag (lambda (bare) (let-continuation [k (delimit tag (staying tag) bare)] body ...)))))

;;; (shift0-at cue k body ...)
;;; Like `control0-at`, but `k` has a `0` prompt of its own.
;;;   (let ([p (new-cue)]) (reset0-at p (* 2 (shift0-at p k (+ 1 (k 4))))))  ; => 9
(define-syntax-rule (shift0-at cue k body ...)
  (let ([tag cue])
    (control0-at tag bare (let-continuation [k (delimit tag vanishing bare)] body ...))))

;;; (prompt body ...)
;;; Evaluates the body under a prompt of the default cue.
;;;   (+ 1 (prompt (+ 10 (control k 5))))  ; => 6
(define-syntax-rule (prompt body ...) (prompt-at default-cue body ...))

;;; (prompt0 body ...)
;;; `prompt0-at` with the default cue.
;;;   (prompt0 (+ 1 (prompt0 (control0 j (control0 k 5)))))  ; => 5
(define-syntax-rule (prompt0 body ...) (prompt0-at default-cue body ...))

;;; (reset body ...)
;;; Delimits the continuation that `shift` takes.
;;;   (+ 1 (reset (+ 10 (shift k 100))))  ; => 101
(define-syntax-rule (reset body ...) (prompt-at default-cue body ...))

;;; (reset0 body ...)
;;; `reset0-at` with the default cue.
;;;   (reset0 (+ 1 (reset0 (shift0 j (shift0 k 5)))))  ; => 5
(define-syntax-rule (reset0 body ...) (prompt0-at default-cue body ...))

;;; (control k body ...)
;;; `control-at` with the default cue.
;;;   (prompt (list (control k (cons 1 (k 2))) (control k 'end)))  ; => end
(define-syntax-rule (control k body ...) (control-at default-cue k body ...))

;;; (control0 k body ...)
;;; `control0-at` with the default cue.
;;;   (prompt0 (+ 1 (control0 k (k (k 1)))))  ; => 3
(define-syntax-rule (control0 k body ...) (control0-at default-cue k body ...))

;;; (shift k body ...)
;;; Evaluates the body in place of the nearest `reset`, with `k` bound to what lay between.
;;;   (reset (* 2 (shift k (k (k 3)))))  ; => 12
(define-syntax-rule (shift k body ...) (shift-at default-cue k body ...))

;;; (shift0 k body ...)
;;; `shift0-at` with the default cue.
;;;   (reset0 (* 2 (shift0 k (k (k 3)))))  ; => 12
(define-syntax-rule (shift0 k body ...) (shift0-at default-cue k body ...))

;;; (% expression [handler] [#:tag cue])
;;; Sitaram's prompt. `fcontrol` calls the handler with its value and the continuation.
;;;   (% (+ 1 (fcontrol 5)) (lambda (v k) (k (* v 2))))  ; => 11
(define-syntax %
  (syntax-rules ()
    [(_ expression) (prompt expression)]
    [(_ expression handler) (% expression handler #:tag default-cue)]
    [(_ expression handler #:tag cue) (call/prompt (lambda () expression) cue handler)]))

;;; (fcontrol value [#:tag cue])
;;; Suspends to the nearest `%`, and calls its handler with the value and the continuation.
;;;   (% (+ 1 (fcontrol 5)) (lambda (v k) v))  ; => 5
(define (fcontrol value #:tag [cue default-cue])
  (suspend cue (lambda (handler k) (handler k value k))))
