;; Mapping over several lists stops at the shortest, even beside a circular one.
(define ring (list 10 20))
(set-cdr! (cdr ring) ring)
(writeln
 (list (map - '(1 2)) (map + '(1 2 3) '(1 2)) (map list '(1 2) '(3 4) '(5 6 7)) (map car '())))
(writeln (list (map + '(1 2 3) ring) (map + ring '(1 2 3) ring)))
(for-each (lambda (a b) (write (list a b))) '(1 2 3) '(x y))
(for-each display '(1 2 3))
(newline)
