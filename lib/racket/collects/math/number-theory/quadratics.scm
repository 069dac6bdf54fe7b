;;;; The solutions of a x^2 + b x + c = 0.

#lang sfcc/base
(require racket/variants/numbers)
(provide complex-quadratic-solutions quadratic-solutions quadratic-integer-solutions
         quadratic-natural-solutions)

;;; (complex-quadratic-solutions a b c)
;;; A list of the solutions.
(define (complex-quadratic-solutions a b c)
  (let ([root (sqrt (- (* b b) (* 4 a c)))])
    (map (lambda (offset) (/ (- offset b) (* 2 a)))
         (if (zero? root) '(0) (list (- root) root)))))

;;; (quadratic-solutions a b c)
;;; A list of the real solutions.
;;;   (quadratic-solutions 1 0 -4)  ; => (-2 2)
(define (quadratic-solutions a b c) (filter real? (complex-quadratic-solutions a b c)))

;;; (quadratic-integer-solutions a b c)
;;; A list of the solutions that are exact integers.
(define (quadratic-integer-solutions a b c) (filter exact-integer? (quadratic-solutions a b c)))

;;; (quadratic-natural-solutions a b c)
;;; A list of the solutions that are natural numbers.
(define (quadratic-natural-solutions a b c) (filter natural? (quadratic-solutions a b c)))
