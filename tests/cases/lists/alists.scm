;; Guile's association lists.
(define colours (acons 'red 1 (list (cons 'blue 2))))
(set! colours (assq-set! colours 'blue 3))
(set! colours (assoc-set! colours "green" 4))
(set! colours (assv-set! colours 7 5))
(writeln (list colours (assq-ref colours 'blue) (assv-ref colours 7) (assoc-ref colours "pink")))
(writeln (assq-remove! (assoc-remove! colours "green") 'red))
(writeln (list (delq 'a '(a b a)) (delv 1 '(1 2)) (list-head '(1 2 3) 2) (symbol-append 'a 'b)))
