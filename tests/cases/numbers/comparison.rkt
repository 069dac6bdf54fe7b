#lang racket
;; Comparison is by exact value, and checks every argument.
(list (= 1 1.0 1) (< 1 2 2) (<= 1 2 2) (> 3 5/2 2.0) (>= 1 +nan.0) (= +nan.0 +nan.0) (< 1))
(list (= (+ (expt 2 53) 1) 9007199254740992.0) (< (expt 10 400) +inf.0) (= 1/3 (/ 1.0 3)))
(list (eqv? 0.0 -0.0) (eqv? (expt 2 100) (expt 2 100)) (equal? 1 1.0) (= 1+2i 1.0+2.0i))
(with-handlers ([exn:fail:contract? (lambda (e) 'checked)]) (< 2 1 'x))
