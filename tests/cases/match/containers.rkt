#lang racket
;; Patterns take apart pairs, lists, vectors and boxes.
(match '(1 2 3) [(list a b) 'short] [(list a b c d) 'long] [(list a _ c) (list c a)])
(match '(1 2 . 3) [(list a b) 'proper] [(list-rest a b c) c])
(match '(1 2 3) [(list* a rest) rest])
(match '((1) . 2) [(cons (cons a '()) b) (+ a b)])
(match (vector 1 2) [(vector a) 'short] [(vector a b) (- a b)])
(match (box (mcons 1 2)) [(box (mcons a b)) (list a b)])
(let ([list '(1 2)]) (match list [(list a b) b]))
