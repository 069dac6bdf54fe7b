#lang racket
;; Functions of complex numbers keep their digits far from the origin and near it.
;; There, atan z is π/2 - 1/z or z to ten digits. Racket loses some of those; the rest is as it
;; prints.
(define (digits x) (if (< (abs x) 1e-100) "0" (~r x #:notation 'exponential #:precision 9)))
(for* ([f (list asin acos atan tan)]
       [z '(1e10+1.0i -1e10+1.0i 3.0-1e12i 1.0+400.0i 1e-12+1e-12i 0.5-0.25i -2.0-3.0i)])
  (define w (f z))
  (printf "~a ~a: ~a ~a\n" (object-name f) z (digits (real-part w)) (digits (imag-part w))))
