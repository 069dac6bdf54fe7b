;;;; The extent guards that are derived from `on-reentry`, `on-escape` and `on-abandon`. Like
;;;; those, each runs its guard above a shield, so that no timeout or signal cuts it short.

#lang sfcc/base
(require sfcc/primitives)
(provide on-first-entry on-return on-entry on-exit scope-exit scope-success scope-failure
         dynamic-wind)

;;; (on-first-entry guard body ...)
;;; Evaluates `guard`, then the body.
;;;   (let ([n 0]) (on-first-entry (set! n 1) n))  ; => 1
(define-syntax-rule (on-first-entry guard body ...)
  (let () (%shield (lambda () guard)) (let () body ...)))

;;; (on-return guard body ...)
;;; Evaluates the body, then `guard`, and gives the body's values.
;;;   (let ([n 0]) (list (on-return (set! n 1) n) n))  ; => (0 1)
(define-syntax-rule (on-return guard body ...)
  (begin0 (let () body ...) (%shield (lambda () guard))))

;;; (on-entry guard body ...)
;;; Evaluates `guard` whenever control enters the body, the first time or by a resumption.
;;;   (let ([n 0]) (reset (on-entry (set! n (+ n 1)) (shift k (k 0)))) n)  ; => 2
(define-syntax-rule (on-entry guard body ...)
  (let ([enter (lambda () guard)])
    (%shield enter)
    (on-reentry (enter) body ...)))

;;; (on-exit guard body ...)
;;; Evaluates `guard` whenever control leaves the body, by a return or by a jump.
;;;   (let ([n 0]) (reset (on-exit (set! n (+ n 1)) (shift k (k 0)))) n)  ; => 2
(define-syntax-rule (on-exit guard body ...)
  (let ([leave (lambda () guard)])
    (begin0 (on-escape (leave) body ...) (%shield leave))))

;;; (scope-exit guard body ...)
;;; D's name for `on-exit`.
;;;   (let ([n 0]) (scope-exit (set! n 1) 'done) n)  ; => 1
(define-syntax-rule (scope-exit guard body ...) (on-exit guard body ...))

;;; (scope-success guard body ...)
;;; D's name for `on-return`.
;;;   (let ([n 0]) (label out (scope-success (set! n 1) (out))) n)  ; => 0
(define-syntax-rule (scope-success guard body ...) (on-return guard body ...))

;;; (scope-failure guard body ...)
;;; D's name for `on-escape`.
;;;   (let ([n 0]) (label out (scope-failure (set! n 1) (out))) n)  ; => 1
(define-syntax-rule (scope-failure guard body ...) (on-escape guard body ...))

;;; (dynamic-wind before thunk after)
;;; Calls `thunk`, with `before` on every entry and `after` on every exit.
;;;   (let ([n 0]) (dynamic-wind (lambda () (set! n 1)) (lambda () n) void))  ; => 1
(define (dynamic-wind before thunk after)
  (unless (procedure? before) (%wrong-type 'dynamic-wind "a procedure" before))
  (%shield before)
  (begin0 (%dynamic-wind before thunk after) (%shield after)))
