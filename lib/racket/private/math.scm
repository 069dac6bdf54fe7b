;;;; The numeric procedures that need no help from the machine.

#lang sfcc/base
(require sfcc/primitives sfcc/data/checks)
(provide pi sgn cube degrees->radians radians->degrees integer-sqrt integer-sqrt/remainder
         order-of-magnitude positive-integer? negative-integer? nonnegative-integer?
         nonpositive-integer? inexact-real? bitwise-bit-field (internal-out %floor-log))

;;; pi
;;; The ratio of a circle's circumference to its diameter.
(define pi 3.141592653589793)

;;; (sgn real)
;;; -1, 0 or 1 by the sign of the number, and as exact as it is.
;;;   (map sgn '(-5 0 2.5))  ; => (-1 0 1.0)
(define (sgn x)
  (cond [(positive? x) (if (exact? x) 1 1.0)]
        [(negative? x) (if (exact? x) -1 -1.0)]
        [else x]))

;;; (cube number)
;;; The number to the third power.
(define (cube x) (* x x x))

;;; (degrees->radians real)
;;; The angle in radians.
;;;   (degrees->radians 180)  ; => 3.141592653589793
(define (degrees->radians angle) (* angle (/ pi 180)))

;;; (radians->degrees real)
;;; The angle in degrees.
(define (radians->degrees angle) (* angle (/ 180 pi)))

;;; (integer-sqrt integer)
;;; The square root, rounded towards zero.
;;;   (integer-sqrt 17)  ; => 4
(define (integer-sqrt n)
  (%check 'integer-sqrt integer? "an integer" n)
  (let*-values ([(root _) (exact-integer-sqrt (abs (exact n)))]
                [(root) (if (exact? n) root (inexact root))])
    (if (negative? n) (make-rectangular 0 root) root)))

;;; (integer-sqrt/remainder integer)
;;; Two values: `integer-sqrt`, and what its square falls short by.
(define (integer-sqrt/remainder n)
  (let ([root (integer-sqrt n)])
    (values root (- n (* root root)))))

;;; (order-of-magnitude positive)
;;; The greatest power of ten that is not above the number.
;;;   (map order-of-magnitude '(999 1000 1/100))  ; => (2 3 -2)
(define (order-of-magnitude x)
  (unless (and (rational? x) (positive? x))
    (%wrong-type 'order-of-magnitude "a positive rational number" x))
  (%floor-log (exact x) 10))

;; The logarithm gives a guess, which exact comparisons put right.
(define (%floor-log x base)
  (let adjust ([power (exact-floor (log x base))])
    (cond [(< x (expt base power)) (adjust (- power 1))]
          [(>= x (expt base (+ power 1))) (adjust (+ power 1))]
          [else power])))

;;; (positive-integer? value)
;;; Whether the value is an integer above zero, exact or not.
(define (positive-integer? x) (and (integer? x) (> x 0)))

;;; (negative-integer? value)
;;; Whether the value is an integer below zero, exact or not.
(define (negative-integer? x) (and (integer? x) (< x 0)))

;;; (nonnegative-integer? value)
;;; Whether the value is an integer that is not below zero, exact or not.
(define (nonnegative-integer? x) (and (integer? x) (>= x 0)))

;;; (nonpositive-integer? value)
;;; Whether the value is an integer that is not above zero, exact or not.
(define (nonpositive-integer? x) (and (integer? x) (<= x 0)))

;;; (inexact-real? value)
;;; The same as `flonum?`.
(define (inexact-real? x) (flonum? x))

;;; (bitwise-bit-field integer start end)
;;; The bits from `start` up to `end`, as a number.
;;;   (bitwise-bit-field #b110100 2 5)  ; => 5
(define (bitwise-bit-field n start end)
  (bitwise-and (arithmetic-shift n (- start)) (- (arithmetic-shift 1 (- end start)) 1)))
