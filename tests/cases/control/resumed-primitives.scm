;; Whatever instruction fails, resuming gives its result.
(define-syntax-rule (answering v e)
  (let again ([go (lambda () e)]) (try/resume (go) (k x) (again (lambda () (k v))))))
(define nothing (string->symbol "nothing"))
(writeln (answering 5 (list (+ nothing 1) (car nothing) (vector-ref nothing 0) (string-length nothing))))
(writeln (list (answering #f (if (< nothing 1) 'yes 'no)) (answering 0 (if (< nothing 1) 'yes 'no))))
(writeln (answering 5 (list never-defined (nothing 1) ((lambda (x) x)))))
(writeln (try/resume (let-values ([(a b) 1]) (list a b)) (k x) (k 1 2)))
(writeln (try/resume (let ([a (list 1)]) (cons (car nothing) a)) (k x) (list (k 'x) (k 'y))))
