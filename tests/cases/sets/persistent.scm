;; Persistent sets and their algebra.
(define (sorted s) (sort (set->list s) <))
(define a (set 1 2 3))
(define b (list->set '(3 4 3)))
(writeln (list (set? a) (set-count b) (set-member? a 2) (set-empty? (set)) (set-member? '(1 2) 2)))
(writeln
 (map sorted (list (set-add a 0) (set-remove a 2) a (set-union a b (set 9)) (set-intersect a b))))
(writeln (map sorted (list (set-subtract a b) (set-subtract b a) (set-symmetric-difference a b))))
(writeln
 (list (subset? (set 1) a) (proper-subset? a a) (set=? a (set 3 2 1)) (equal? a (set 3 2 1))))
(writeln (list (set-first (set 7)) (set-count (set-rest a)) (sort (set-map a -) <)))
(writeln (map set-count
              (list (seteq (list 1) (list 1)) (seteqv 1 1) (list->seteq '(a)) (list->seteqv '()))))
(set-for-each (set 'only) writeln)
