;;;; Testing for primes, and finding them.

#lang sfcc/base
(require sfcc/data/checks racket/private/for racket/private/sequences racket/variants/numbers)
(provide prime? odd-prime? next-prime prev-prime next-primes prev-primes nth-prime random-prime)

;; These witnesses make the Miller-Rabin test exact below 3 * 10^24.
(define witnesses '(2 3 5 7 11 13 17 19 23 29 31 37 41))

;; The first four are enough for a smaller number.
(define (witnesses-for n) (if (< n 3215031751) '(2 3 5 7) witnesses))

;;; (prime? n)
;;; Whether the integer or its negation is prime.
;;;   (filter prime? '(1 2 9 97))  ; => (2 97)
(define (prime? integer)
  (define n (abs integer))
  (define (passes? witness)
    (let halve ([exponent (- n 1)])
      (let ([power (modular-expt witness exponent n)])
        (or (= power (- n 1))
            (and (= power 1) (or (odd? exponent) (halve (quotient exponent 2))))))))
  (let sift ([small witnesses])
    (cond [(null? small) (and (> n 1) (or (< n (* 41 41)) (andmap passes? (witnesses-for n))))]
          [(zero? (remainder n (car small))) (= n (car small))]
          [else (sift (cdr small))])))

;;; (odd-prime? n)
;;; Whether the integer is prime and odd.
(define (odd-prime? n) (and (odd? n) (prime? n)))

;;; (next-prime n)
;;; The least prime above `n`.
(define (next-prime n) (if (prime? (+ n 1)) (+ n 1) (next-prime (+ n 1))))

;;; (prev-prime n)
;;; The greatest prime below `n`.
(define (prev-prime n) (if (prime? (- n 1)) (- n 1) (prev-prime (- n 1))))

(define (successive step n count)
  (if (= count 0) '() (let ([prime (step n)]) (cons prime (successive step prime (- count 1))))))

;;; (next-primes n count)
;;; The first `count` primes above `n`.
(define (next-primes n count) (successive next-prime n count))

;;; (prev-primes n count)
;;; The first `count` primes below `n`, going down.
(define (prev-primes n count) (successive prev-prime n count))

(define (primes-below limit)
  (define composite (make-bytes limit 0))
  (for/vector ([n (in-range 2 limit)] #:when (= (bytes-ref composite n) 0))
    (for ([multiple (in-range (* n n) limit n)]) (bytes-set! composite multiple 1))
    n))

;; The primes that `nth-prime` has sieved so far.
(define known (box #(2 3)))

;;; (nth-prime index)
;;; The prime with this many below it.
(define (nth-prime index)
  (let* ([primes (unbox known)] [count (vector-length primes)])
    (cond [(< (%check-count 'nth-prime index) count) (vector-ref primes index)]
          [else (set-box! known (primes-below (* 2 (vector-ref primes (- count 1)))))
                (nth-prime index)])))

;;; (random-prime limit)
;;; A random prime below the limit.
(define (random-prime limit)
  (let ([n (random 2 limit)])
    (if (prime? n) n (random-prime limit))))
