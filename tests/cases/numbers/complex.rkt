#lang racket
;; Complex numbers, exact and inexact.
(list (* +i +i) (+ 1+2i 1-2i) (/ 1+2i 3+4i) (expt 1+i 4) (sqrt -3+4i) (* 2.0 1+i))
(list (make-rectangular 1 0) (make-rectangular 1 2.0) (make-polar 2 0) (conjugate 1+2i))
(list (real-part 1+2i) (imag-part 1+2i) (imag-part 1.5) (magnitude 3+4i) (angle -1) (angle +i))
