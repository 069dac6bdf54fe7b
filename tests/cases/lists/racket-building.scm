;; Racket's ways to make and rearrange lists.
(writeln (list (range 0 1 1/3) (inclusive-range 3 1 -1) (inclusive-range 1 2 0.5) (range 0 +nan.0)))
(writeln (list (range 3) (range 2 2) (range 0 1 0.25) (range 5 0 -2) (inclusive-range 1 7 3)))
(writeln
 (list (build-list 3 add1) (append* '(1) '((2) (3))) (flatten '((1) (2 (3 . 4)))) (flatten 'a)))
(writeln
 (list (add-between '(1 2 3) 0) (add-between '() 0) (add-between '(1 2 3) 0 #:before-last 9)))
(writeln (add-between '(1 2) '(a b) #:splice? #t #:before-first '(<) #:after-last '(>)))
(writeln (list (group-by string-length '("a" "bb" "c")) (group-by values '(1 2 1.0) =)))
(writeln (list (cartesian-product) (cartesian-product '(1 2) '(a) '(x y))))
(writeln (list (permutations '()) (permutations '(a b c))))
(writeln (list (combinations '(a b c)) (combinations '(a b c d) 3) (combinations '(a) 2)))
(writeln (sort (shuffle (range 8)) <))
