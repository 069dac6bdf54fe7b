;;;; Numbers that count things, and other well-known sequences.

#lang sfcc/base
(require sfcc/data/checks sfcc/data/lists racket/private/for racket/private/sequences
         math/number-theory/congruences math/number-theory/powers racket/variants/numbers)
(provide factorial permutations binomial multinomial partitions make-fibonacci fibonacci
         modular-fibonacci bernoulli-number eulerian-number mediant farey-sequence triangle-number
         triangle-number? square-number? pentagonal-number pentagonal-number? hexagonal-number
         hexagonal-number? heptagonal-number heptagonal-number? octagonal-number octagonal-number?)

;; The product of the integers above `low` up to `high`. Halving keeps the factors of a size.
(define (product low high)
  (if (< (- high low) 8)
      (for/product ([n (in-range low high)]) (+ n 1))
      (let ([middle (quotient (+ low high) 2)])
        (* (product low middle) (product middle high)))))

;;; (factorial n)
;;; The product of the integers from 1 to `n`.
(define (factorial n) (product 0 (%check-count 'factorial n)))

;;; (permutations n k)
;;; The number of ways to put `k` of `n` in order.
(define (permutations n k) (if (> k n) 0 (product (- n k) n)))

;;; (binomial n k)
;;; The number of ways to choose `k` of `n`.
;;;   (binomial 5 2)  ; => 10
(define (binomial n k)
  (if (> (%check-count 'binomial k) (%check-count 'binomial n))
      0
      (let ([k (min k (- n k))]) (quotient (permutations n k) (factorial k)))))

;;; (multinomial n sizes)
;;; The number of ways to deal `n` things into groups of these sizes.
(define (multinomial n sizes)
  (if (= n (apply + sizes)) (apply / (factorial n) 1 (map factorial sizes)) 0))

;;; (partitions n)
;;; The number of ways to write `n` as a sum of positive integers, in any order.
(define (partitions n)
  (define counts (make-vector (+ n 1) 1))
  (define (count-at index) (if (< index 0) 0 (vector-ref counts index)))
  ;; This is Euler's recurrence over the pentagonal numbers.
  (for ([total (in-inclusive-range 1 n)])
    (vector-set! counts total
                 (for/sum ([k (in-naturals 1)] #:break (> (polygonal 5 k) total))
                   (* (if (odd? k) 1 -1)
                      (+ (count-at (- total (polygonal 5 k)))
                         (count-at (- total (polygonal 5 (- k)))))))))
  (count-at n))

;; Two values: the Fibonacci numbers at `n` and after it, each passed through `reduce`.
(define (fibonacci-pair n reduce)
  (if (zero? n)
      (values 0 1)
      (let*-values ([(a b) (fibonacci-pair (quotient n 2) reduce)]
                    [(a b) (values (reduce (* a (- (* 2 b) a))) (reduce (+ (* a a) (* b b))))])
        (if (even? n) (values a b) (values b (reduce (+ a b)))))))

;;; (make-fibonacci first second)
;;; A procedure like `fibonacci`, for the sequence that starts with these two.
(define ((make-fibonacci first second) n)
  (receive (a b) (fibonacci-pair (%check-count 'fibonacci n) values)
    (+ (* first (- b a)) (* second a))))

;;; (fibonacci n)
;;; The Fibonacci number with this index, from 0.
(define (fibonacci n) ((make-fibonacci 0 1) n))

;;; (modular-fibonacci n modulus)
;;; What `fibonacci` leaves by the modulus.
(define (modular-fibonacci n modulus)
  (receive (a b) (fibonacci-pair n (lambda (x) (modulo x modulus))) a))

;;; (bernoulli-number n)
;;; The Bernoulli number with this index. The one at 1 is -1/2.
(define (bernoulli-number n)
  ;; This is the Akiyama-Tanigawa triangle.
  (let shrink ([row (build-list (+ n 1) (lambda (i) (/ (+ i 1))))])
    (if (null? (cdr row))
        (if (= n 1) -1/2 (car row))
        (shrink (for/list ([a (in-list row)] [b (in-list (cdr row))] [i (in-naturals 1)])
                  (* i (- a b)))))))

;;; (eulerian-number n k)
;;; The number of orders of `n` things that rise `k` times.
(define (eulerian-number n k)
  (for/sum ([j (in-range (+ k 1))]) (* (expt -1 j) (binomial (+ n 1) j) (expt (- (+ k 1) j) n))))

;;; (mediant a b)
;;; The sum of the numerators over the sum of the denominators.
(define (mediant a b) (/ (+ (numerator a) (numerator b)) (+ (denominator a) (denominator b))))

;;; (farey-sequence n)
;;; The fractions from 0 to 1 whose denominators are at most `n`, in order.
(define (farey-sequence n)
  (let from ([a 0] [b 1] [c 1] [d n])
    (let ([k (quotient (+ n b) d)])
      (cons (/ a b) (if (= a b) '() (from c d (- (* k c) a) (- (* k d) b)))))))

(define (polygonal sides n) (quotient (* n (- (* (- sides 2) n) (- sides 4))) 2))

(define (polygonal? sides n)
  (let ([root (perfect-square (+ (* 8 (- sides 2) n) (sqr (- sides 4))))])
    (or (zero? n) (and root (divides? (* 2 (- sides 2)) (+ root (- sides 4)))))))

;;; (triangle-number n)
;;; The number of dots in a figure of 3 sides, with `n` along each.
(define (triangle-number n) (polygonal 3 n))

;;; (triangle-number? n)
;;; Whether so many dots make a figure of 3 equal sides.
(define (triangle-number? n) (polygonal? 3 n))

;;; (square-number? n)
;;; Whether so many dots make a figure of 4 equal sides.
(define (square-number? n) (polygonal? 4 n))

;;; (pentagonal-number n)
;;; The number of dots in a figure of 5 sides, with `n` along each.
(define (pentagonal-number n) (polygonal 5 n))

;;; (pentagonal-number? n)
;;; Whether so many dots make a figure of 5 equal sides.
(define (pentagonal-number? n) (polygonal? 5 n))

;;; (hexagonal-number n)
;;; The number of dots in a figure of 6 sides, with `n` along each.
(define (hexagonal-number n) (polygonal 6 n))

;;; (hexagonal-number? n)
;;; Whether so many dots make a figure of 6 equal sides.
(define (hexagonal-number? n) (polygonal? 6 n))

;;; (heptagonal-number n)
;;; The number of dots in a figure of 7 sides, with `n` along each.
(define (heptagonal-number n) (polygonal 7 n))

;;; (heptagonal-number? n)
;;; Whether so many dots make a figure of 7 equal sides.
(define (heptagonal-number? n) (polygonal? 7 n))

;;; (octagonal-number n)
;;; The number of dots in a figure of 8 sides, with `n` along each.
(define (octagonal-number n) (polygonal 8 n))

;;; (octagonal-number? n)
;;; Whether so many dots make a figure of 8 equal sides.
(define (octagonal-number? n) (polygonal? 8 n))
