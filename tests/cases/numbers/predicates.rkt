#lang racket
;; Each predicate, on a number of each kind.
(define samples (list 0 -3 (expt 2 70) 1/2 2.0 -2.5 +inf.0 +nan.0 1+2i 'x))
(for ([test (list number? complex? real? rational? integer? exact-integer? natural? fixnum? flonum?
                  exact-nonnegative-integer? exact-positive-integer? positive-integer?
                  negative-integer? nonnegative-integer? nonpositive-integer? inexact-real?)])
  (writeln (filter test samples)))
(for ([test (list exact? inexact? zero? positive? negative? nan? infinite?)])
  (writeln (filter test (take samples 8))))
(map (lambda (n) (list (odd? n) (even? n))) (list -3 4.0 (expt 3 50)))
