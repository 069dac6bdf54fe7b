#lang racket
;; Tables, unordered lists and regular expressions.
(match (hash 'a 1 'b 2) [(hash-table ('c x)) 'c] [(hash-table ('b x) ('a y)) (list x y)])
(match (hash 'a 1) [(hash-table (k v)) (list k v)])
(match (hash 'a 1 'b 2) [(hash-table (k v) ...) (sort v <)])
(match '(1 b "c") [(list-no-order (? string? s) (? symbol? y) n) (list s y n)])
(match '(1 2 3) [(list-no-order 4 _ ...) 'four] [(list-no-order 2 rest ...) rest])
(match "k=12" [(regexp #rx"^x") 'x] [(pregexp "(\\w)=(\\d+)" (list _ k v)) (list k v)])
(match 5 [(regexp "5") 'text] [_ 'not-text])
