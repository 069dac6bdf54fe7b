;; Guile's tables, where a missing key reads as false.
(define t (make-hash-table 31))
(hashq-set! t 'a 1)
(hashv-set! t 2 2)
(writeln
 (list (hash-ref t "none") (hashq-ref t 'a) (hashv-ref t 3 'none) (hash-count (const #t) t)))
(writeln (hash-fold (lambda (key value sum) (+ value sum)) 0 t))
(hashv-remove! t 2)
(writeln (hash-map->list cons t))
(hash-for-each (lambda (key value) (writeln key)) t)
(hashq-remove! t 'a)
(writeln (hash-map->list cons t))
