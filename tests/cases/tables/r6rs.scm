;; R6RS's hashtables.
(define-syntax results
  (syntax-rules () ((_ expression) (call-with-values (lambda () expression) list))))
(define t (make-hashtable equal-hash equal?))
(hashtable-set! t '(k) 1)
(hashtable-update! t '(k) - 0)
(writeln
 (list (hashtable? t) (hashtable-ref t '(k) 0) (hashtable-contains? t 1) (hashtable-keys t)))
(writeln (results (hashtable-entries t)))
(define copy (hashtable-copy t #t))
(hashtable-delete! t '(k))
(writeln (map hashtable-size (list t copy (make-eq-hashtable) (make-eqv-hashtable 9))))
(hashtable-clear! copy)
(writeln (list (hashtable-size copy) (= (symbol-hash 'a) (symbol-hash 'a))))
