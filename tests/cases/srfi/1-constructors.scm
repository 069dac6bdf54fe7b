;; SRFI 1's constructors and predicates.
(writeln
 (list (xcons '(b) 'a) (cons* 1 2 '(3)) (list-tabulate 3 -) (iota 3) (iota 3 1) (iota 3 0 -2)))
(define ring (circular-list 'a 'b))
(writeln (list (take ring 5) (length+ ring) (length+ '(1 2))))
(writeln (map (lambda (is?) (map is? (list '(1) ring '(1 . 2))))
              (list proper-list? circular-list? dotted-list?)))
(writeln
 (list (not-pair? 1) (null-list? '()) (null-list? ring) (list= eq?) (list= = '(1 2) '(1 2) '(1 3))))
