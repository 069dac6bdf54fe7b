;; Making, measuring, joining and copying lists.
(writeln (list (make-list 2 'z) (length '()) (length '(1 (2 3))) (reverse '(1 (2 3) 4))))
(writeln
 (list (append) (append '(1)) (append '() 'a) (append '(1) '(2) 3) (append '(1) '() '(2 . 3))))
(define shared (list 3 4))
(writeln (eq? shared (cddr (append '(1 2) shared))))
(writeln (list (list-tail '(a b c) 3) (list-ref '(a b c) 1) (list-copy '(1 2))))
(define copy (list-copy shared))
(list-set! copy 1 'changed)
(writeln (list shared copy))
(writeln (list (memq 'c '(a b c d)) (memq 'z '(a)) (memv 1.5 '(1 1.5)) (member '(1) '(0 (1) 2))))
(writeln (list (member "B" '("a" "b") string-ci=?) (assoc 2.0 '((1 a) (2 b)) =)))
(writeln (list (assq 'b '((a 1) (b 2))) (assv 5 '((2 3))) (assoc '(k) '(((k) . v)))))
