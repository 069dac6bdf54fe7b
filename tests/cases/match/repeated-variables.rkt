#lang racket
;; A variable that appears twice must match equal values.
(for/list ([v '(((1) (1)) (1 2))]) (match v [(list a a) 'twins] [_ 'different]))
(match* (1 '(2 1)) [(a (list a _)) 'first] [(a (list _ a)) 'second])
(match '((1 1) (2 2)) [(list (list a a) ...) a])
