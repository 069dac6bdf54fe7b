;;;; The anaphoric `if`, whose branches can speak of "it".

#lang sfcc/base
(require sfcc/base/macros)
(provide aif it the)

;;; it
;;; The subject of the `aif` in whose branch it is written.
;;;   (aif (memv 2 '(1 2 3)) it)  ; => (2 3)
(define-syntax-parameter it (%belongs-inside "`it` belongs inside a branch of `aif`"))

;;; (the expression)
;;; Gives the expression's value, and offers it as the subject of the `aif` whose test it is in.
;;;   (aif (> (the (* 6 7)) 10) it)  ; => 42
(define-syntax-parameter the (%belongs-inside "`the` belongs inside the test of `aif`"))

;;; (aif test then [else])
;;; Like `if`. In the branches, `it` is the first value marked `(the e)` while the test ran, or
;;; else the value of the test.
;;;   (aif (assv 1 '((1 . one))) (cdr it) 'none)  ; => one
(define-syntax aif
  (syntax-rules ()
    [(_ test then) (aif test then (void))]
    [(_ test then otherwise)
     (let* ([marked '()]
            [mark! (lambda (value) (when (null? marked) (set! marked (list value))) value)]
            [outcome (syntax-parameterize ([the (identifier-syntax mark!)]) test)]
            [subject (if (null? marked) outcome (car marked))])
       (syntax-parameterize ([it (identifier-syntax subject)])
         (if outcome then otherwise)))]))
