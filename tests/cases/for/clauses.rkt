#lang racket
;; Clauses run in parallel until a keyword nests the rest.
(for/list ([i 3] [c "abcd"]) (list i c))
(for/list ([i 3] #:when (odd? i) [j 2]) (list i j))
(for/list ([i 4] #:unless (odd? i)) i)
(for/list ([i 3] #:do [(define k (* i i))] [j (list k)]) j)
(for/list () 'once)
(for/list (#:when #f) 'never)
(for*/list ([i 3] [j i]) (list i j))
(for ([i 2]) (define twice (* 2 i)) (displayln twice))
(for* ([i '(a b)] [j #(1 2)]) (printf "~a~a\n" i j))
(let ([x '(1 2)]) (for/list ([x x] [y x]) (+ x y)))
