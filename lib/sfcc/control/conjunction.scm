;;;; Conjunction as in natural language (Barker): "both" and "either" take scope over a claim.

#lang sfcc/base
(require sfcc/control/four-operators sfcc/control/obligations sfcc/control/shift-reset)
(provide obtain both either)

(define claim (new-cue 'obtain "`both` and `either` belong inside `obtain`"))

;;; (obtain expression)
;;; Whether the expression holds, for all the values of each `both` and one of each `either`. The
;;; leftmost has the widest scope.
;;;   (obtain (< (either 1 5) (both 2 3)))  ; => #t
(define-syntax-rule (obtain expression) (prompt-at claim expression))

(define (quantify over candidates)
  (+F+ claim (lambda (holds-for)
               (when (null? candidates) (discard holds-for))
               (holding holds-for (over holds-for candidates)))))

;;; (both value ...)
;;; Inside `obtain`, the rest of the claim must hold for every one of the values.
;;;   (obtain (even? (both 2 3)))  ; => #f
(define (both . candidates) (quantify andmap candidates))

;;; (either value ...)
;;; Inside `obtain`, the rest of the claim must hold for one of the values.
;;;   (obtain (even? (either 2 3)))  ; => #t
(define (either . candidates) (quantify ormap candidates))
