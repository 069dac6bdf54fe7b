;;;; Deep effect handlers. An effect finds its handler through a fluid, and suspends to it.
;;;; `%take-frames` is `-F+` with short cuts: a clause that ends by calling its `k` runs in place.

#lang sfcc/base
(require sfcc/primitives sfcc/control/fluids sfcc/control/four-operators sfcc/control/obligations
         sfcc/control/raising sfcc/control/shift-reset)
(provide define-effect handle-effects)

(define-record-type (effect #:procedure %call-current) (effect-of handler) effect?
  [handler effect-handler])

(define (make-effect name)
  (define (unhandled . arguments)
    (%raise-exn 'exn:fail:contract:continuation
                (format "unhandled effect `~a`\n  help: perform it inside `handle-effects`" name)))
  (effect-of (%make-local-parameter unhandled)))

(define (handler-of effect)
  (if (effect? effect) (effect-handler effect) (%wrong-type 'handle-effects "an effect" effect)))

;;; (define-effect name)
;;; Defines an effect: a procedure that does what the nearest `handle-effects` says.
;;;   (let () (define-effect ask) (handle-effects ([(ask) k (k 1)]) (+ (ask) (ask))))  ; => 2
(define-syntax-rule (define-effect name) (define name (make-effect 'name)))

;;; (handle-effects ([(effect parameter ...) k clause ...] ...) body ...)
;;; Evaluates the body. Performing an effect evaluates its clause outside this form, where `k`
;;; goes on with the body and puts the handler back. A last clause `[#:return (x ...) result ...]`
;;; takes the body's values.
;;;   (let () (define-effect say)
;;;     (handle-effects ([(say x) k (cons x (k #f))]) (say 1) (say 2) '()))  ; => (1 2)
(define-syntax handle-effects
  (syntax-rules ()
    [(_ (clause ... [#:return formals result ...]) body ...)
     (let ([cue (new-cue 'handle-effects)])
       (prompt0-at cue
         (let-values ([formals (with-clauses cue (clause ...) body ...)]) result ...)))]
    [(_ ([(operation . formals) k result ...] ...) body ...)
     (let ([cue (new-cue 'handle-effects)])
       (prompt0-at cue (with-clauses cue ([(operation . formals) k result ...] ...) body ...)))]))

(define-syntax-rule (with-clauses cue ([(operation . formals) k result ...] ...) body ...)
  (parameterize ([(handler-of operation)
                  (named-lambda (operation . formals)
                    (%take-frames cue (lambda (rest) (let-continuation [k rest] result ...)) -F+))]
                 ...)
    body ...))
