;;;; Deep effect handlers. An effect finds its handler through a fluid, and suspends to it.

#lang sfcc/base
(require sfcc/primitives sfcc/control/fluids sfcc/control/four-operators sfcc/control/obligations
         sfcc/control/raising sfcc/control/shift-reset)
(provide define-effect handle-effects)

(define-record-type (effect #:procedure perform) (effect-of handler) effect?
  [handler effect-handler])

(define perform
  (case-lambda [(effect) (((effect-handler effect)))]
               [(effect argument) (((effect-handler effect)) argument)]
               [(effect . arguments) (apply ((effect-handler effect)) arguments)]))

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
                    (-F+ cue (lambda (rest) (let-continuation [k rest] result ...))))]
                 ...)
    body ...))
