#lang racket
;; A sequence gives the same elements whether it is written in the clause or passed as a value.
(define-syntax-rule (both-ways sequence ...)
  (begin (let ([value sequence])
           (list (for/list ([x sequence] [_ 5]) x) (for/list ([x value] [_ 5]) x)))
         ...))
(both-ways 3 (in-range 3) (in-range 1 3) (in-range 3 0 -1) (in-range 0 1 1/3) (in-range 5 0 -2)
           (in-range 0 1 0.25) (in-inclusive-range 1 3) (in-inclusive-range 3 1 -1) (in-naturals)
           (in-naturals 7) (in-list '(a b)) (in-vector #(a b)) (in-vector #(a b c d) 1 3)
           (in-vector #(a b c) 2 -1 -1) (in-string "hé") (in-string "abc" 1) (in-bytes #"ab")
           (in-value 'v) (in-hash-keys (hash 'k 1)) (in-hash-values (hash 'k 1))
           (in-hash-pairs (hash 'k 1)) (in-set (set 1)) (set 1) "ab" #"ab" #(1) (stream 1 2)
           (in-stream (stream 1)))
