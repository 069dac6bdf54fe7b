;;;; Racket's `math/base`: constants and elementary functions.

#lang sfcc/base
(require racket/private/math racket/variants/numbers)
(provide phi.0 euler.0 gamma.0 catalan.0 sum power-of-two? asinh acosh atanh random-natural
         random-integer random-bits absolute-error relative-error)

;;; phi.0
;;; The golden ratio.
(define phi.0 1.618033988749895)

;;; euler.0
;;; The base of natural logarithms.
(define euler.0 2.718281828459045)

;;; gamma.0
;;; The Euler-Mascheroni constant.
(define gamma.0 0.5772156649015329)

;;; catalan.0
;;; Catalan's constant.
(define catalan.0 0.915965594177219)

;;; (sum reals)
;;; The sum of a list, rounded only once.
;;;   (sum '(1.0 1e-16 1e-16))  ; => 1.0000000000000002
(define (sum reals)
  (if (and (ormap inexact? reals) (andmap rational? reals))
      (inexact (apply + (map exact reals)))
      (apply + reals)))

;;; (power-of-two? real)
;;; Whether the number is 2 to the power of an integer.
(define (power-of-two? x)
  (and (rational? x) (positive? x) (= x (expt 2 (%floor-log (exact x) 2)))))

;;; (random-natural limit)
;;; A random integer from 0 up to the limit.
(define (random-natural limit) (random limit))

;;; (random-integer low high)
;;; A random integer from `low` up to `high`.
(define (random-integer low high) (random low high))

;;; (random-bits count)
;;; A random natural number of at most this many bits.
(define (random-bits count) (random (expt 2 count)))

(define (error-of x true-value measure)
  (let ([size (cond [(eqv? x true-value) 0]
                    [(and (rational? x) (rational? true-value))
                     (measure (abs (- (exact x) (exact true-value))))]
                    [else +inf.0])])
    (if (and (exact? x) (exact? true-value)) size (inexact size))))

;;; (absolute-error real true-value)
;;; How far the number is from the true value.
(define (absolute-error x true-value) (error-of x true-value values))

;;; (relative-error real true-value)
;;; The `absolute-error` as a part of the true value.
(define (relative-error x true-value)
  (define (in-proportion size)
    (cond [(zero? size) 0] [(zero? true-value) +inf.0] [else (/ size (abs (exact true-value)))]))
  (error-of x true-value in-proportion))
