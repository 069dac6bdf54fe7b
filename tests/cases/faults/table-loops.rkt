#lang racket
;; A loop over an immutable table takes its entries in batches, and must see each of them once.
(for ([size '(0 1 8 9 128 129 3000)])
  (define table (for/hash ([i size]) (values i (* 2 i))))
  (define members (for/set ([i size]) i))
  (writeln (list (for/sum ([(k v) (in-hash table)]) (+ k v)) (for/sum ([(k v) table]) (+ k v))
                 (for/sum ([k (in-hash-keys table)]) k) (for/sum ([v (in-hash-values table)]) v)
                 (for/sum ([m (in-set members)]) m) (for/sum ([m members]) 1))))
;; Tables that were filled in different orders are one key.
(define (filled keys) (make-hash (for/list ([k keys]) (cons k (list (~a k) (hash 'inner (~a k)))))))
(for/list ([size '(2 200 2000)])
  (hash-ref (hash (filled (range size)) 'found) (filled (reverse (range size))) #f))
(list (string-ci=? "Straße" "STRASSE") (string-ci<? "apple" "B") (string-ci>? "Éb" "éA"))
