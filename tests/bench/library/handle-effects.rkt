#lang racket/base
(define tag (make-continuation-prompt-tag))
(define (ask n) (call-with-composable-continuation (lambda (k) (abort-current-continuation tag k n)) tag))
(define (answering thunk)
  (call-with-continuation-prompt thunk tag (lambda (k n) (answering (lambda () (k (+ n 1)))))))
(displayln (answering (lambda () (for/sum ([i (in-range 2000000)]) (ask i)))))
