#lang racket
;; Arithmetic passes between small integers, big ones, fractions and floats as it needs to.
(list (+) (*) (+ 1 2 3) (- 5) (- 5 1 2) (/ 4) (/ 12 2 3) (/ 6 -4) (- 0.0) (/ 1.0 0.0) (* 0 1.5))
(define top (- (expt 2 61) 1))
(list (add1 top) (sub1 (- -1 top)) (- (- -1 top)) (* top top) (abs (- -1 top)) (- (add1 top) 1))
(list (+ 1/2 1/3) (* 2/3 3/2) (+ 1/2 0.5) (sqr 1/2) (abs -1/2) (abs -0.0))
(list (max 1 2.0) (max 3 2.0) (min 1/2 1/3) (max 1 +nan.0) (min +nan.0 1))
(with-handlers ([exn:fail:contract:divide-by-zero? exn-message]) (/ 1 0))
