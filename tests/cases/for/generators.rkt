#lang racket
;; in-generator gives what its body yields, once.
(require racket/generator)
(define letters (in-generator (yield 'a) (yield 'b)))
(list (for/list ([x letters]) x) (for/list ([x letters] [i 1]) x))
(for/list ([(a b) (in-generator #:arity 2 (yield 1 2))]) (+ a b))
