#lang racket
;; An element may be several values.
(define table (hash 'a 1))
(list (for/list ([(k v) table]) (list k v)) (for/list ([(k v) (in-hash table)]) (list k v)))
(for/list ([(x i) (in-indexed "ab")]) (list x i))
(for/list ([(a b c) (in-parallel 2 "xyz" '(p q r))]) (list a b c))
(for/list ([(x) '(1 2)]) x)
(with-handlers ([exn:fail:contract? (lambda (e) 'too-few)]) (for/list ([x table]) x))
(with-handlers ([exn:fail:contract? (lambda (e) 'too-many)]) (for/list ([(x y) '(1)]) x))
