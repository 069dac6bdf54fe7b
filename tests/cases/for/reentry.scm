;; Re-entering a turn does not disturb what earlier passes collected.
(define (passes collect)
  (let ([again #f] [results '()])
    (let ([result (collect (lambda (x) (if (= x 1) (call/cc (lambda (k) (set! again k) x)) x)))])
      (set! results (cons result results))
      (if (< (length results) 3) (again (* 10 (length results))) (reverse results)))))
(writeln (passes (lambda (visit) (for/list ([x (in-range 3)]) (visit x)))))
(writeln (passes (lambda (visit) (for/vector ([x (vector 0 1 2)]) (visit x)))))
