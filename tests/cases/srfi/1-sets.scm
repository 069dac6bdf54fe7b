;; SRFI 1's lists as sets.
(define-syntax results
  (syntax-rules () ((_ expression) (call-with-values (lambda () expression) list))))
(writeln (list (lset<= eq?)
               (lset<= eq? '(a) '(b a) '(a b c))
               (lset= eq? '(a b) '(b a a))
               (lset= eq? '(a) '())))
(writeln (list (lset-adjoin eq? '(a b) 'c 'b 'd) (lset-union eq? '(a b) '(c a d)) (lset-union eq?)))
(writeln (list (lset-intersection eq? '(a b c) '(c a)) (lset-difference eq? '(a b c) '(b) '(c))))
(writeln (list (sort (lset-xor = '(1 2 3) '(3 4)) <) (sort (lset-xor! = (list 1 2) (list 2 3)) <)))
(writeln (results (lset-diff+intersection eq? '(a b c) '(b))))
(writeln (results (lset-diff+intersection! eq? (list 'a 'b) '(b))))
(writeln (list (lset-union! = (list 1) (list 2)) (lset-intersection! = (list 1 2) '(2))))
(writeln (lset-difference! = (list 1 2) '(2)))
