;; The three equivalences, from the finest to the coarsest.
(writeln (list (eq? 'a 'a) (eq? '() '()) (eq? (list 1) (list 1)) (eq? car car)))
(writeln
 (list (eqv? 2 2) (eqv? 2 2.0) (eqv? 0.0 -0.0) (eqv? (expt 7 40) (expt 7 40)) (eqv? 2/3 4/6)))
(writeln (list (eqv? #\x #\x) (eqv? (string #\a) (string #\a)) (eqv? #f '())))
(writeln
 (list (equal? '(1 #(2 "x")) (list 1 (vector 2 (string #\x)))) (equal? 2 2.0) (equal? "a" "A")))
(writeln (list (equal? (bytevector 1 2) (bytevector 1 2)) (equal? #(1) #(1 2))))
(writeln (list (not 0)
               (not '())
               (not #f)
               (boolean? #f)
               (boolean? '())
               (boolean=? #t #t #t)
               (boolean=? #t #f)))
