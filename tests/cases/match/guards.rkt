#lang racket
;; A clause can give up after its pattern has matched.
(match 3 [n #:when (even? n) 'even] [n #:when (odd? n) (define twice (* n 2)) twice])
(match 3 [n (=> next) (if (odd? n) (next) 'even)] [_ 'fell-through])
(let loop ([n 1000000]) (match n [0 'tail-calls] [_ (loop (- n 1))]))
