;; The numeric procedures that R7RS has and Racket lacks.
(import (scheme base) (scheme inexact) (scheme write))
(write (list (exact 2.0) (inexact 1/4) (square 5) (map finite? '(1 +inf.0 +nan.0))))
(write (call-with-values (lambda () (exact-integer-sqrt (+ (expt 10 40) 3))) list))
(newline)
