#lang racket/base
(define xs (for/list ([i (in-range 1000)]) i))
(displayln
 (for*/fold ([total 0]) ([round (in-range 10000)] [x (in-list xs)] #:when (odd? x))
   (+ total x)))
(displayln (for/sum ([round (in-range 3000)]) (length (for/list ([x xs] [i (in-naturals)]) (+ x i)))))
