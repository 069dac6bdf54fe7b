#lang racket/base
(define (sum-below limit xs)
  (let/ec break (foldl (lambda (x sum) (if (> x limit) (break sum) (+ sum x))) 0 xs)))
(displayln (for/sum ([i (in-range 3000000)]) (sum-below (modulo i 7) '(1 2 3 4 5))))
