#lang racket/base
(define (clamp n)
  (let/ec return
    (when (< n 3) (return 3))
    (when (> n 7) (return 7))
    n))
(displayln (for/sum ([i (in-range 10000000)]) (clamp (modulo i 10))))
