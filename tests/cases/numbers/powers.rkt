#lang racket
;; Roots and powers are exact when they can be.
(list (sqrt 16) (sqrt 1/4) (sqrt 2) (sqrt -4) (sqrt (expt 10 40)) (integer-sqrt 99) (integer-sqrt -4))
(integer-sqrt/remainder 17)
(list (expt 2 100) (expt 2 -2) (expt 2/3 2) (expt 2.0 3) (expt 4 1/2) (expt 0 0) (expt 2 0.5))
(list (expt -1 (expt 10 30)) (exp 0) (exp 1) (log 1) (log 8 2))
(real->decimal-string (log (expt 10 400)) 9)
(list (sin 0) (cos 0) (tan 1) (asin 1) (acos 1) (atan 1) (atan 1 -1) (atan 0 1))
(list (sinh 0) (cosh 0.0) (tanh 0) pi (degrees->radians 90) (radians->degrees pi))
(list (map sgn '(-2 0 0.5)) (map order-of-magnitude '(1 999 1000 1/1000 0.5)))
