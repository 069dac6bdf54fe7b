;; Failures, exceptions and continuations, as in chapters 28 and 29.
(define-syntax-rule (or-else e otherwise) (try e (catch _ otherwise)))
(writeln (list (or-else 1 2) (or-else (+ 1 (raise 'failure)) 2)))
(writeln (try (+ 1 (raise 10)) (catch x (* x 2))))
(define (product sequence n)
  (let/cc return
    (let multiply ([i 0])
      (cond [(= i n) 1]
            [(zero? (sequence i)) (return 0)]
            [else (* (sequence i) (multiply (+ i 1)))]))))
(writeln (list (product add1 4) (product (lambda (i) (if (> i 2) (car i) (- 2 i))) 10)))
;; A continuation composed with a function.
(define (compose-with f k) (let/cc return (k (f (let/cc inner (return inner))))))
(writeln (+ 1 (let/cc k ((compose-with (lambda (x) (* x 10)) k) 4))))
