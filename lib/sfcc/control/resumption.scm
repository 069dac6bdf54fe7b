;;;; For a form that keeps state outside its frames, and so must know when it is resumed twice.

#lang sfcc/base
(require sfcc/primitives sfcc/control/raising)
(provide on-suspension refuse-second-resumption)

;;; (on-suspension save restore body ...)
;;; Calls `(save)` whenever a jump leaves the body. Each resumption calls `(restore saved cue)` with
;;; what `save` gave for that continuation, and the cue of the jump that took it. Both are `#f` if
;;; the continuation was captured with no jump.
;;;   (let ([n 0])
;;;     (all-solutions
;;;      (on-suspension (lambda () n) (lambda (saved cue) (set! n saved))
;;;        (set! n (+ (amb 1 2) n))
;;;        n)))  ; => (1 2)
(define-syntax-rule (on-suspension save restore body ...)
  (%on-suspension save restore (lambda () body ...)))

;;; (refuse-second-resumption form cue advice)
;;; Raises the error for a form, named in words, that cannot be resumed again. It names the
;;; operator that suspends to the cue too.
;;;   (try (refuse-second-resumption "`tally`" #f "count afterwards")
;;;        (catch e (exn:fail:contract:continuation? e)))  ; => #t
(define (refuse-second-resumption form cue advice)
  (%raise-exn 'exn:fail:contract:continuation
              (format "~a cannot resume ~a twice, as its state does not backtrack\n  help: ~a"
                      (operators-of cue) form advice)))

(define (operators-of cue)
  (case (and cue (or (object-name cue) 'unnamed))
    [(#f) "`call/cc` or `call/comp`"]
    [(search) "a search with `amb` or `choose`"]
    [(obtain) "`obtain`, with `both` or `either`,"]
    [(default) "the continuation of `shift` or `control`"]
    [(exn) "`try/resume`"]
    [(handle-effects) "a clause of `handle-effects`"]
    [(unnamed) "the handler of a cue"]
    [else (format "the handler of `~a`" (object-name cue))]))
