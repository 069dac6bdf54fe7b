;; SRFI 1's folds, unfolds and maps.
(writeln (list (fold cons* '() '(a b c) '(1 2)) (fold-right cons* '() '(a b) '(1 2))))
(writeln (list (reduce - 0 '(1 2 3 4)) (reduce + 'none '()) (reduce-right list 0 '(1 2 3))))
(writeln (pair-fold (lambda (pair tail) (set-cdr! pair tail) pair) '() (list 1 2 3)))
(writeln (pair-fold-right cons '() '(1 2 3)))
(pair-for-each writeln '(1 2))
(writeln
 (list (unfold null? car cdr '(1 2)) (unfold zero? - 1- 2 list) (unfold-right zero? - 1- 2 '(end))))
(writeln (list (map! - (list 1 2)) (map-in-order + '(1) '(2)) (append-map! list '(1 2) '(3 4))))
