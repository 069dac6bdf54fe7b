#lang racket
;; Rounding keeps exactness, and ties go to even.
(for/list ([f (list floor ceiling truncate round exact-floor exact-ceiling exact-truncate exact-round)])
  (map f '(2.5 -3.5 7/2 -5/3)))
(list (inexact->exact 0.25) (exact->inexact 1/3) (inexact->exact 1e20) (inexact->exact -0.0))
(list (numerator 6/4) (denominator 6/4) (denominator 0.5) (denominator 0))
(list (rationalize 3/10 1/10) (rationalize 0.3 1/10))
(with-handlers ([exn:fail:contract? (lambda (e) 'no-exact-value)]) (inexact->exact +inf.0))
