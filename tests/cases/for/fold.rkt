#lang racket
;; for/fold carries any number of accumulators.
(for/fold ([sum 0] [seen '()]) ([x '(1 2 3)]) (values (+ sum x) (cons x seen)))
(for/fold ([a 0] [b 1] #:result a) ([_ 10]) (values b (+ a b)))
(for/fold () ([i 2]) (displayln i) (values))
(for*/fold ([n 0]) ([row '((1 2) (3))] [x row] #:when (odd? x)) (+ n x))
(let ([items '(1 2)]) (for/fold ([items '()]) ([x items]) (cons x items)))
