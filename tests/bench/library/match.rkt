#lang racket/base
(require racket/match)
(struct twice (operand))
(define (evaluate e)
  (match e
    [(? number?) e]
    [(list '+ a b) (+ (evaluate a) (evaluate b))]
    [(list '* a b) (* (evaluate a) (evaluate b))]
    [(twice a) (* 2 (evaluate a))]))
(define program (list '+ '(* 2 (+ 3 4)) (twice '(* 5 6))))
(displayln (for/sum ([i (in-range 2000000)]) (evaluate program)))
