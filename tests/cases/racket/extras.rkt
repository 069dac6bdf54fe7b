#lang racket
;; Dictionaries, queues, generators and number theory. Racket prints the same.
(require data/queue math/number-theory racket/generator)
(writeln (list (dict-ref '((a . 1)) 'a) (dict-ref #(x y) 1) (dict-ref (hash) 'k 0) (dict-has-key? '() 1) (dict-count #(1 2))))
(writeln (list (dict-update '((a . 1)) 'a add1) (dict-remove '((a . 1) (b . 2)) 'a) (for/list ([(k v) (in-dict '((a . 1)))]) v)))
(writeln (let ([q (make-queue)]) (enqueue! q 1) (enqueue! q 2) (list (dequeue! q) (queue-length q) (queue->list q))))
(writeln (list (filter prime? (range 20)) (prime? 3215031751) (prime? 2305843009213693951) (factorize 360) (divisors 12)))
(writeln (list (nth-prime 5) (next-prime 13) (totient 36) (binomial 10 3) (factorial 5) (fibonacci 10) (divisor-sum 6)))
(writeln (let ([next (sequence->repeated-generator '(1 2))]) (list (next) (next) (next))))
(writeln (list (nand #t #f) (nor #f #f) (implies #f #f) (take-common-prefix '(1 2) '(1 3)) (for/foldr ([all '()]) ([i 2]) (cons i all))))
