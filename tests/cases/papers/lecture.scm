;; Errors, resumable errors, and a prompt that its operators remove.
(define (call/c f) (control0 k (f k)))
(define (leave v) (control0 k v))
(writeln (+ 1 (+ 1 (prompt0 (+ 1 (+ 1 (call/c (lambda (f) (f 0)))))))))
(writeln (+ 1 (+ 1 (prompt0 (+ 1 (+ 1 (leave 0)))))))
(writeln (try (+ 1 (raise 5)) (catch x (* x x))))
(writeln (try/resume (+ 1 (raise 5)) (k x) (k (* x x))))
;; A loop made of nothing but a continuation.
(writeln (let ([rounds 0])
           (prompt0 (let ([again (call/c (lambda (k) (k k)))])
                      (set! rounds (+ rounds 1))
                      (if (< rounds 3) (again again) rounds)))))
