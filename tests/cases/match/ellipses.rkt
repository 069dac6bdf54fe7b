#lang racket
;; An ellipsis takes the longest run that lets the rest match.
(match '(1 2 3) [(list a ... b) (list a b)])
(match '((a 1) (b 2)) [(list (list k v) ...) (list k v)])
(match '((1 2) () (3)) [(list (list x ...) ...) x])
(match '(1 x 2 x 3) [(list a ... 'x b ...) (list a b)])
(match '(1 2 a b) [(list (? number? n) ... (? symbol? s) ___) (list n s)])
(for/list ([v '(() (1) (1 2))]) (match v [(list _ ..2) 'two] [(list a ..1) a] [_ 'none]))
(match '(1 2) [(list a ..2 b) 'three] [(list a __1 b) (list a b)])
(match '(1 2 . 3) [(list a ...) 'proper] [(list-rest a ... b) (list a b)])
(match #(1 2 3) [(vector a b ...) (list a b)])
(match (range 100000) [(list a ... -1) 'no] [(list a ... b) b])
