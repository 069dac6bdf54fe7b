;;;; Prime factors, and what follows from them.

#lang sfcc/base
(require sfcc/data/checks sfcc/data/lists sfcc/data/procedures sfcc/data/sort racket/private/for
         racket/private/for-nested racket/private/sequences math/number-theory/powers
         math/number-theory/primes racket/variants/numbers)
(provide factorize defactorize prime-divisors prime-exponents prime-omega divisors divisor-sum
         totient moebius-mu mangoldt-lambda)

;; Trial division is quicker than Pollard's rho method for factors up to about this.
(define trial-limit 1000)

;; Some divisor of a composite number, other than 1 and itself, by Pollard's rho method.
(define (some-divisor n offset)
  (define (step x) (remainder (+ (* x x) offset) n))
  (let chase ([slow (step 2)] [fast (step (step 2))])
    (let ([divisor (gcd (- slow fast) n)])
      (cond [(= divisor 1) (chase (step slow) (step (step fast)))]
            [(= divisor n) (some-divisor n (+ offset 1))]
            [else divisor]))))

;; Each prime factor as often as it divides, in no order.
(define (large-factors n)
  (cond [(prime? n) (list n)]
        [(perfect-square n) => (lambda (root) (append* (make-list 2 (large-factors root))))]
        [else (let ([divisor (some-divisor n 1)])
                (append (large-factors divisor) (large-factors (quotient n divisor))))]))

(define (factors n)
  (let try-from ([n n] [divisor 2])
    (cond [(> (* divisor divisor) n) (if (> n 1) (list n) '())]
          [(> divisor trial-limit) (sort (large-factors n) <)]
          [(zero? (remainder n divisor)) (cons divisor (try-from (quotient n divisor) divisor))]
          [else (try-from n (+ divisor (if (= divisor 2) 1 2)))])))

;;; (factorize n)
;;; Each prime factor with its exponent, as lists of two.
;;;   (factorize 360)  ; => ((2 3) (3 2) (5 1))
(define (factorize n)
  (foldr (lambda (prime later)
           (if (and (pair? later) (= prime (caar later)))
               (cons (list prime (+ (cadar later) 1)) (cdr later))
               (cons (list prime 1) later)))
         '()
         (factors (%check-count 'factorize n))))

;;; (defactorize factors)
;;; The number that `factorize` gives these factors for.
(define (defactorize factors) (for/product ([factor (in-list factors)]) (apply expt factor)))

;;; (prime-divisors n)
;;; The primes that divide `n`.
(define (prime-divisors n) (map car (factorize n)))

;;; (prime-exponents n)
;;; How often each of the `prime-divisors` divides `n`.
(define (prime-exponents n) (map cadr (factorize n)))

;;; (prime-omega n)
;;; The number of prime factors of `n`, counting each as often as it divides `n`.
(define (prime-omega n) (apply + (prime-exponents n)))

;;; (divisors n)
;;; The positive divisors, in order.
(define (divisors n)
  (sort (for/fold ([found (if (zero? n) '() '(1))]) ([factor (in-list (factorize (abs n)))])
          (for*/list ([divisor (in-list found)] [exponent (in-range (+ (cadr factor) 1))])
            (* divisor (expt (car factor) exponent))))
        <))

;;; (divisor-sum n [power])
;;; The sum of the divisors, each raised to the power.
(define (divisor-sum n [power 1]) (for/sum ([divisor (in-list (divisors n))]) (expt divisor power)))

;;; (totient n)
;;; How many integers from 1 to `n` are coprime with it.
(define (totient n)
  (for/fold ([count n]) ([prime (in-list (prime-divisors n))]) (- count (quotient count prime))))

;;; (moebius-mu n)
;;; 0 if a square divides `n`, and otherwise -1 to the power of its number of prime factors.
(define (moebius-mu n) (for/product ([exponent (prime-exponents n)]) (if (= exponent 1) -1 0)))

;;; (mangoldt-lambda n)
;;; The logarithm of the prime that `n` is a power of, or 0.
(define (mangoldt-lambda n) (cond [(prime-power n) => (compose log car)] [else 0]))
