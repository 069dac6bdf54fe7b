;; Each kind of table compares keys in its own way.
(define (kind t) (list (hash-equal? t) (hash-eqv? t) (hash-eq? t)))
(writeln (map kind (list (hash) (hasheqv) (hasheq) (make-hasheqv) (make-hasheq))))
(writeln (map kind (list (make-immutable-hasheqv) (make-immutable-hasheq))))
(define (finds? make a b) (hash-has-key? (make a 1) b))
(writeln
 (list (finds? hash (list 1) (list 1)) (finds? hasheq (list 1) (list 1)) (finds? hash 1 1.0)))
(writeln (finds? hasheqv (expt 3 99) (expt 3 99)))
(writeln
 (list (= (equal-hash-code (list "a")) (equal-hash-code (list "a"))) (fixnum? (eq-hash-code car))))
(writeln (= (eqv-hash-code (expt 3 99)) (eqv-hash-code (expt 3 99))))
