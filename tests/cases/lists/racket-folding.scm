;; Racket's folds, filters and quantifiers.
(define-syntax results
  (syntax-rules () ((_ expression) (call-with-values (lambda () expression) list))))
(writeln (list (foldl cons '() '(1 2)) (foldr cons '() '(1 2)) (foldl - 0 '(1 2 3))))
(writeln (list (foldl list 0 '(1 2) '(a b)) (foldr list 0 '(1 2) '(a b))))
(writeln (list (filter-not odd? '(1 2 3)) (count odd? '(1 2 3)) (count < '(1 5) '(2 3))))
(writeln
 (list (filter-map (lambda (a b) (and a b)) '(#f 1) '(x y)) (append-map list '(1 2) '(a b))))
(writeln (list (andmap values '()) (andmap values '(1 2)) (andmap = '(1 2) '(1 3))))
(writeln (list (ormap values '()) (ormap values '(#f 2 3)) (ormap < '(3 1) '(1 3))))
(writeln (results (partition even? '(1 2 3 4))))
