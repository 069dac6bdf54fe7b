;; Keys that are compared by identity are still found after the collector moves them.
(define keys (build-list 50000 list))
(define t (make-hasheq))
(for-each (lambda (key) (hash-set! t key (make-vector 20 (car key)))) keys)
(for-each (lambda (key) (when (odd? (car key)) (hash-remove! t key))) keys)
(writeln (count (lambda (key) (eqv? (car key) (vector-ref (hash-ref t key #(none)) 0))) keys))
(writeln (take (hash-keys t) 3))
