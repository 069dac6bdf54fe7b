;; Names from SRFI 133 and MIT Scheme.
(define v (make-initialized-vector 4 add1))
(writeln (list (subvector v 1 3) (vector-head v 1) (vector-tail v 3) (vector-tabulate - 2)))
(writeln (list (vector-index even? v) (vector-any even? v) (vector-every even? v)))
(writeln (list (vector-fold xcons '() v) (vector-fold-right xcons '() v)))
(writeln (list (vector-binary-search v 4 -) (vector-binary-search v 9 -) (vector-grow #(1) 2)))
(vector-swap! v 0 1)
(vector-reverse! v)
(writeln (list v (vector-sort < v) (vector-map + #(1 2) #(1))))
