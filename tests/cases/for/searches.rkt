#lang racket
;; The searching forms stop as soon as they know the answer.
(list (for/and ([i '(1 2)]) i) (for/and ([i '()]) #f) (for/and ([i (in-naturals)]) (< i 3)))
(list (for/or ([i (in-naturals)]) (and (> i 2) i)) (for/or ([i '()]) #t))
(list (for/first ([i (in-naturals 1)] #:when (even? i)) i) (for/first ([i '()]) i))
(list (for/last ([i 4]) i) (for/last ([i 0]) i) (for*/last ([i 3] [j i]) (list i j)))
(for*/first ([i (in-naturals)] [j (list 1 2)] #:when (= (* i j) 6)) (list i j))
(list (for*/and ([i '(1 2)] [j '(3 4)]) (+ i j)) (for*/or ([i '(1 2)] [j '(3 4)]) (and (> i 1) j)))
