;;;; Backtracking search, depth first and from left to right.

#lang sfcc/base
(require sfcc/primitives sfcc/control/exits sfcc/control/obligations)
(provide choose fail assume amb all-solutions first-solution)

(define search
  (new-cue
   'search
   "`amb`, `choose`, `assume` and `fail` belong inside `all-solutions` or `first-solution`"))

(define (try-each k choices)
  (when k
    (holding k
      (let next ([choices choices])
        (unless (null? choices)
          (handle search try-each (k (car choices)))
          (next (cdr choices)))))))

;;; (choose list)
;;; Gives each element in turn to the rest of the search.
;;;   (all-solutions (* 10 (choose '(1 2))))  ; => (10 20)
(define (choose choices)
  (cond [(null? choices) (fail)]
        [(list? choices) (abort search choices)]
        [else (%wrong-type 'choose "a list" choices)]))

;;; (fail)
;;; Abandons this branch of the search.
;;;   (all-solutions (if (amb #t #f) (fail) 'second))  ; => (second)
(define (fail) (escape search '()))

;;; (assume test)
;;; Abandons this branch of the search unless the test holds.
;;;   (all-solutions (let ([n (amb 1 2 3)]) (assume (odd? n)) n))  ; => (1 3)
(define (assume test) (unless test (fail)))

;;; (amb expression ...)
;;; Gives the value of each expression in turn, evaluating only the one that it takes.
;;;   (first-solution (amb (fail) 2 (car 1)))  ; => 2
(define-syntax-rule (amb expression ...) ((choose (list (lambda () expression) ...))))

;;; (all-solutions body ...)
;;; A list of the values of the body, over every branch that does not fail.
;;;   (all-solutions (list (amb 1 2) (amb 'a 'b)))  ; => ((1 a) (1 b) (2 a) (2 b))
(define-syntax-rule (all-solutions body ...)
  (let ([found '()])
    (handle search try-each
      (let ([solution (let () body ...)])
        (set! found (cons solution found))))
    (reverse found)))

;;; (first-solution body ...)
;;; The value of the body on the first branch that does not fail, or `#f`.
;;;   (first-solution (let ([n (amb 1 2 3)]) (assume (> n 1)) n))  ; => 2
(define-syntax-rule (first-solution body ...)
  (label found
    (handle search try-each (found (let () body ...)))
    #f))
