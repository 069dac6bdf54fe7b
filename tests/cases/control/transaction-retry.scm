;; A transaction whose reads went stale runs again.
(define balance (make-tvar 100))
(define attempts 0)
(define (deposit amount)
  (transaction
    (set! attempts (+ attempts 1))
    (let ([before (tvar-ref balance)])
      (thread-yield)
      (tvar-set! balance (+ before amount)))))
(with-threads (fork (lambda () (deposit 1))) (deposit 10))
(writeln (list (tvar-ref balance) attempts))
;; An inner transaction passes its writes only to the outer one.
(writeln (label out (transaction (transaction (tvar-set! balance 0)) (out (tvar-ref balance)))))
(writeln (tvar-ref balance))
