;; Names from MIT Scheme, R6RS and textbooks.
(writeln (list nil (atom? 'a) (sublist '(a b c d) 1 3) (except-last-pair '(1 2))))
(writeln (list (fold-left list 0 '(1 2)) (fold-left list 0 '(1) '(a)) (reduce-left - 0 '(9 2 3))))
(writeln (list (exists odd? '(2 3)) (for-all odd? '(2 3)) (memp odd? '(2 3)) (remp odd? '(2 3))))
(writeln
 (list (assp odd? '((1 . a))) (del-assq 'a '((a) (b))) (del-assv 1 '((1))) (del-assoc 1 '())))
(writeln (list (list-index '(a b) 'b) (list-copy '(1 . 2)) (list-copy 'a) (assert (+ 1 2))))
