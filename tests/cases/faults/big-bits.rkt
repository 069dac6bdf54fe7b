#lang racket
;; Questions about the bits of a big integer, of either sign and at the edges of its words.
(for* ([power '(0 63 64 128 200)] [sign '(1 -1)] [offset '(-1 0 1)])
  (define n (+ (* sign (expt 2 power)) offset))
  (writeln (cons (integer-length n)
                 (for/list ([index (list 0 1 63 64 power (+ power 1) 999 (expt 2 70))])
                   (if (bitwise-bit-set? n index) 1 0)))))
