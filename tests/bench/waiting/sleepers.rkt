#lang racket/base
(define count (string->number (vector-ref (current-command-line-arguments) 0)))
(for-each thread-wait
          (for/list ([i count]) (thread (lambda () (sleep (+ 0.5 (/ (modulo (* i 7919) 1000) 1e4)))))))
