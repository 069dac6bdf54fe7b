#lang racket
;; Each form collects the body's values in its own way.
(list (for/vector ([i 3]) i) (for*/vector ([i 2] [j 2]) (+ i j)))
(for/vector #:length 2 ([i (in-naturals)]) i)
(for*/vector #:length 3 #:fill 'x ([i 1] [j 2]) j)
(for/vector #:length 0 ([i 3]) (error "not reached"))
(list (for/hash ([i '(1)]) (values i 'a)) (for*/hash ([i '(1)] [j '(2)]) (values i j)))
(list (for/hasheq ([i '(a)]) (values i 1)) (for*/hasheq ([i '(a)]) (values i 1)))
(list (for/hasheqv ([i '(1)]) (values i 1)) (for*/hasheqv ([i '(1)]) (values i 1)))
(list (set-count (for/set ([i 9]) (modulo i 3))) (set-count (for*/set ([i 3] [j 3]) (+ i j))))
(list (for/sum ([i 5]) i) (for*/sum ([i 3] [j 3]) (* i j)))
(list (for/product ([i '(2 3)]) i) (for*/product ([i '(2 3)] [j 2]) i))
(for/lists (xs ys) ([i 3]) (values i (- i)))
(for*/lists (xs ys #:result (append xs ys)) ([i 2] [j 2]) (values i j))
