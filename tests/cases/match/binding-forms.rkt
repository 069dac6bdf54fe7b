#lang racket
;; Every binding form has a version with patterns.
(match-define (list a (vector b)) (list 1 (vector 2)))
(match-define-values ((cons c _) d) (values '(3) 4))
(list a b c d)
(match-let ([(list a) '(10)] [b a]) (list a b))
(match-let* ([(list a) '(10)] [b a]) (list a b))
(match-let-values ([((list x) y) (values '(1) 2)]) (+ x y))
(match-letrec ([(list f) (list (lambda (n) (if (= n 0) 'done (f (- n 1)))))]) (f 3))
(list ((match-lambda [(list x) x]) '(1)) ((match-lambda* [(list x y) y]) 1 2))
((match-lambda** [(0 y) y] [(x _) x]) 0 5)
(match/values (values 1 2) [(2 _) 'no] [(x y) (+ x y)])
(define/match (describe x [y 0] #:key [z 1] . more)
  [(0 _ _ '()) 'zero]
  [(_ _ _ _) (list x y z more)])
(list (describe 0) (describe 1 2 3 #:key 4))
(define/match ((adder x) y) [(0 _) 'nothing] [(_ _) (+ x y)])
(list ((adder 0) 1) ((adder 1) 2))
