;;;; The most used part of Racket's `math/number-theory`. Factors are found by trial division.

(provide divides? coprime? prime? next-prime prev-prime nth-prime factorize prime-divisors divisors
         divisor-sum totient factorial binomial fibonacci)

;;; (divides? m n)
;;; Whether `n` is a multiple of `m`.
(define (divides? m n) (and (not (zero? m)) (zero? (remainder n m))))

;;; (coprime? n ...)
;;; Whether no prime divides them all.
(define (coprime? . all) (= (apply gcd all) 1))

;; These witnesses make the Miller-Rabin test exact below 3 * 10^24.
(define witnesses '(2 3 5 7 11 13 17 19 23 29 31 37 41))

;;; (prime? n)
;;; Whether the integer or its negation is prime.
(define (prime? integer)
  (define n (abs integer))
  (define (passes? witness)
    (let halve ([exponent (- n 1)])
      (let ([power (modular-expt witness exponent n)])
        (or (= power (- n 1))
            (and (= power 1) (or (odd? exponent) (halve (quotient exponent 2))))))))
  (cond [(< n 2) #f]
        [(findf (lambda (small) (divides? small n)) witnesses) => (lambda (small) (= small n))]
        [else (or (< n (* 41 41)) (andmap passes? witnesses))]))

;;; (next-prime n)
;;; The least prime above `n`.
(define (next-prime n) (if (prime? (+ n 1)) (+ n 1) (next-prime (+ n 1))))

;;; (prev-prime n)
;;; The greatest prime below `n`.
(define (prev-prime n) (if (prime? (- n 1)) (- n 1) (prev-prime (- n 1))))

;;; (nth-prime index)
;;; The prime with this many below it.
(define (nth-prime index) (for/fold ([prime 2]) ([i (in-range index)]) (next-prime prime)))

;;; (factorize n)
;;; Each prime factor with its exponent, as lists of two.
(define (factorize n)
  (let try-from ([n n] [divisor 2])
    (cond [(<= n 1) '()]
          [(prime? n) (list (list n 1))]
          [else
           (let* ([prime (let find ([d divisor]) (if (divides? d n) d (find (+ d 1))))])
             (let divide ([n n] [exponent 0])
               (if (divides? prime n)
                   (divide (quotient n prime) (+ exponent 1))
                   (cons (list prime exponent) (try-from n prime)))))])))

;;; (prime-divisors n)
;;; The primes that divide `n`.
(define (prime-divisors n) (map car (factorize n)))

;;; (divisors n)
;;; The positive divisors, in order.
(define (divisors n)
  (sort (for/fold ([found (if (zero? n) '() '(1))]) ([factor (factorize (abs n))])
          (for*/list ([divisor found] [exponent (+ (cadr factor) 1)])
            (* divisor (expt (car factor) exponent))))
        <))

;;; (divisor-sum n [power])
;;; The sum of the divisors, each raised to the power.
(define (divisor-sum n [power 1]) (for/sum ([divisor (divisors n)]) (expt divisor power)))

;;; (totient n)
;;; How many integers from 1 to `n` are coprime with it.
(define (totient n) (* n (for/product ([prime (prime-divisors n)]) (- 1 (/ prime)))))

;;; (factorial n)
;;; The product of the integers from 1 to `n`.
(define (factorial n) (for/product ([i (in-range n)]) (+ i 1)))

;;; (binomial n k)
;;; The number of ways to choose `k` of `n`.
(define (binomial n k) (for/fold ([ways 1]) ([i (in-range k)]) (/ (* ways (- n i)) (+ i 1))))

;;; (fibonacci n)
;;; The Fibonacci number with this index, from 0.
(define (fibonacci n) (for/fold ([a 0] [b 1] #:result a) ([i (in-range n)]) (values b (+ a b))))
