;; SRFI 1's ways to filter, search and delete.
(define-syntax results
  (syntax-rules () ((_ expression) (call-with-values (lambda () expression) list))))
(writeln (list (remove even? '(1 2 3)) (remove! even? (list 1 2)) (filter! even? (list 1 2))))
(writeln (results (partition! even? (list 1 2 3))))
(writeln (list (find even? '(1 4 6)) (find-tail even? '(1 4 6)) (list-index even? '(1 4))))
(writeln (list (list-index = '(1 2) '(3 2)) (any + '() '(1)) (every + '(1 2) '(3 4))))
(writeln (list (take-while odd? '(1 2 3)) (take-while! odd? (list 1 2)) (drop-while odd? '(1 2 3))))
(writeln (results (span odd? '(1 2 3))))
(writeln (results (span! odd? (list 1 2 3))))
(writeln (results (break! even? (list 1 2 3))))
(writeln (list (delete 2 '(1 2 3 2)) (delete 2 '(1 2 3) <) (delete! 1 (list 1 2))))
(writeln (list (delete-duplicates '(a b a)) (delete-duplicates! (list 2 3 1) <)))
(writeln
 (list (alist-cons 1 2 '()) (alist-copy '((a . 1))) (alist-delete 'a '((a . 1) (b . 2) (a . 3)))))
(writeln (alist-delete! 1 (list '(1) '(2)) <))
