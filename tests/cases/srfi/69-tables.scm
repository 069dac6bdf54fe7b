;; SRFI 69's tables.
(define t (alist->hash-table '((a . 1) (b . 2) (a . 3)) eq?))
(hash-table-set! t 'c 3)
(hash-table-update! t 'a 1+)
(hash-table-update! t 'd 1+ (lambda () 10))
(hash-table-update!/default t 'e 1+ 20)
(hash-table-delete! t 'b)
(writeln (list (hash-table? t) (hash-table-size t) (hash-table-exists? t 'b) (hash-table-ref t 'a)))
(writeln (list (hash-table-ref t 'z (lambda () 'none)) (hash-table-ref/default t 'z 0)))
(writeln
 (list (sort (hash-table-values t) <) (length (hash-table-keys t)) (assq 'c (hash-table->alist t))))
(writeln (hash-table-fold t (lambda (key value sum) (+ value sum)) 0))
(define u (hash-table-merge! (hash-table-copy t) (alist->hash-table '((z . 0)) eq?)))
(writeln
 (list (hash-table-size t) (hash-table-size u) (eq? eq? (hash-table-equivalence-function u))))
(hash-table-walk (alist->hash-table '((k . v))) (lambda (key value) (writeln (list key value))))
(writeln
 (list (< -1 (string-hash "abc" 7) 7) (= (string-ci-hash "Ab" 99) (string-ci-hash "aB" 99))))
(writeln (list (< -1 (hash-by-identity t 5) 5) (procedure? (hash-table-hash-function t))))
