#lang racket
;; #:break ends every level at once, and #:final after one more turn.
(for/list ([i (in-naturals)] #:break (> i 2)) i)
(for/list ([i 5] #:final (= i 2)) i)
(for*/list ([i 3] [j '(0 1 2)] #:break (and (= i 1) (= j 1))) (list i j))
(for/list ([i 3] #:final (= i 1) [j '(a b)]) (list i j))
(for/list ([i 9]) (define square (* i i)) #:break (> square 10) square)
(for/list ([i 9]) (define square (* i i)) #:final (> square 10) square)
(for/fold ([sum 0]) ([i '(1 2 3 4)] #:break (> sum 2)) (+ sum i))
