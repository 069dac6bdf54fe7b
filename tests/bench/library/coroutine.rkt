#lang racket/base
(require racket/generator)
(define next (generator () (let loop ([n 0]) (yield n) (loop (+ n 1)))))
(displayln (for/sum ([i (in-range 2000000)]) (next)))
