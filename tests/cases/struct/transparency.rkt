#lang racket
;; Transparent and prefab structs show their fields and are compared by them.
(struct open (a b) #:transparent)
(struct shut (a))
(struct inspected (a) #:inspector #f)
(struct ready (a) #:prefab)
(list (open 1 'b) (shut 1) (inspected 1) (ready-a (ready 1)))
(writeln (open "a" '(b)))
(list (equal? (open 1 2) (open 1 2)) (equal? (shut 1) (shut 1)) (equal? (ready 1) (ready 1)))
(hash-ref (hash (open 1 2) 'found) (open 1 2))
(list (struct->vector (open 1 2)) (struct->list (open 1 2)) (struct? (open 1 2)) (struct? (shut 1)))
(require racket/struct)
