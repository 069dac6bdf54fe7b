#lang racket/base
(define (risky i) (if (even? i) (raise i) i))
(displayln (for/sum ([i (in-range 3000000)]) (with-handlers ([number? (lambda (e) 1)]) (risky i))))
