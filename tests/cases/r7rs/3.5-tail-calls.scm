;; Each context that the report lists is a tail context: a mark set in it replaces the frame's.
(define-syntax-rule (tail? (hole) context ...)
  (let-syntax ((hole (identifier-syntax
                      (with-continuation-mark 'm 2 (continuation-mark-set->list (current-continuation-marks) 'm)))))
    (list (equal? '(2) (with-continuation-mark 'm 1 context)) ...)))
(writeln (tail? (x) (if #t x 0) (cond (#f 0) (else x)) (cond (1 => (lambda (_) x))) (case 1 ((1) x)) (and 1 x) (or #f x)
                (when 1 x) (unless #f x) (let () x) (let loop () x) (let* ((a 1)) x) (letrec ((a 1)) x)
                (let-values (((a) 1)) x) (let-syntax () x) (begin 1 x) (do () (#t x)) ((case-lambda (() x)))
                (apply (lambda () x) '()) (call/cc (lambda (k) x)) (call-with-values values (lambda () x))))
(writeln (tail? (x) (car (list x)) (values (begin0 x 1))))
