;;;; Divisibility, and arithmetic by a modulus.

#lang sfcc/base
(require sfcc/primitives sfcc/control/fluids sfcc/data/lists sfcc/data/search racket/private/for
         racket/private/sequences math/number-theory/factors racket/variants/numbers)
(provide divides? coprime? pairwise-coprime? bezout modular-inverse solve-chinese jacobi-symbol
         quadratic-character quadratic-residue? unit-group unit-group-order primitive-root?
         primitive-roots primitive-root current-modulus with-modulus mod mod+ mod- mod* mod/ modsqr
         modexpt mod=)

;;; (divides? m n)
;;; Whether `n` is a multiple of `m`.
(define (divides? m n) (and (not (zero? m)) (zero? (remainder n m))))

;;; (coprime? n ...)
;;; Whether no prime divides them all.
(define (coprime? . all) (= (apply gcd all) 1))

;;; (pairwise-coprime? n ...)
;;; Whether no prime divides any two of them.
(define (pairwise-coprime? . all) (= (apply lcm all) (abs (apply * all))))

;;; (bezout n more ...)
;;; A list of factors, one for each number, that make the sum of the products their `gcd`.
;;;   (bezout 6 15)  ; => (-2 1)
(define (bezout n . more)
  (define (euclid a b)
    (if (zero? b)
        (values (if (negative? a) -1 1) 0)
        (receive (u v) (euclid b (remainder a b)) (values v (- u (* v (quotient a b)))))))
  (if (null? more)
      '(1)
      (let*-values ([(others) (apply bezout more)]
                    [(u v) (euclid n (apply + (map * others more)))])
        (cons u (map (lambda (factor) (* v factor)) others)))))

;;; (modular-inverse n modulus)
;;; The number that `n` must be multiplied by to leave 1.
(define (modular-inverse n modulus)
  (unless (coprime? n modulus)
    (%complain 'modular-inverse "~a is not coprime with the modulus ~a" n modulus))
  (modular-expt n -1 modulus))

;;; (solve-chinese remainders moduli)
;;; The least natural number that leaves each remainder by its modulus. No two may share a factor.
;;;   (solve-chinese '(2 3 2) '(3 5 7))  ; => 23
(define (solve-chinese remainders moduli)
  (define product (apply * moduli))
  (define (term remainder modulus)
    (let ([others (quotient product modulus)])
      (* remainder others (modular-inverse others modulus))))
  (modulo (apply + (map term remainders moduli)) product))

;;; (jacobi-symbol a n)
;;; The Jacobi symbol, for an odd positive `n`.
(define (jacobi-symbol a n)
  (unless (and (positive? n) (odd? n)) (%wrong-type 'jacobi-symbol "an odd positive integer" n))
  (let reduce ([a (modulo a n)] [n n] [sign 1])
    (cond [(zero? a) (if (= n 1) sign 0)]
          [(even? a) (reduce (quotient a 2) n (if (memv (modulo n 8) '(3 5)) (- sign) sign))]
          [else (reduce (modulo n a) a (if (= 3 (modulo a 4) (modulo n 4)) (- sign) sign))])))

;;; (quadratic-character a prime)
;;; 0 if the prime divides `a`, 1 if `a` is a square by that modulus, and otherwise -1.
(define (quadratic-character a prime) (if (= prime 2) (modulo a 2) (jacobi-symbol a prime)))

;;; (quadratic-residue? a n)
;;; Whether `a` is coprime with `n`, and is a square by that modulus.
(define (quadratic-residue? a n)
  (for/and ([factor (factorize n)])
    (if (= (car factor) 2)
        (= (modulo a (min 8 (apply expt factor))) 1)
        (= (jacobi-symbol a (car factor)) 1))))

;;; (unit-group n)
;;; The numbers below `n` that are coprime with it.
(define (unit-group n) (filter (lambda (a) (coprime? a n)) (range 1 n)))

;;; (unit-group-order a n)
;;; The least positive exponent whose power of `a` leaves 1 by `n`.
(define (unit-group-order a n)
  (or (findf (lambda (order) (= (modular-expt a order n) (modulo 1 n))) (divisors (totient n)))
      (%complain 'unit-group-order "~a is not coprime with the modulus ~a" a n)))

;;; (primitive-root? a n)
;;; Whether the powers of `a` make the whole `unit-group`.
(define (primitive-root? a n) (= (unit-group-order a n) (totient n)))

;;; (primitive-roots n)
;;; Every primitive root.
(define (primitive-roots n) (filter (lambda (a) (primitive-root? a n)) (unit-group n)))

;;; (primitive-root n)
;;; The least primitive root, or `#f`.
(define (primitive-root n)
  (for/first ([a (in-range 1 n)] #:when (and (coprime? a n) (primitive-root? a n))) a))

(define modulus (make-parameter 1))

;;; (current-modulus)
;;; The modulus of the nearest `with-modulus`.
(define (current-modulus) (modulus))

;;; (with-modulus n body ...)
;;; Evaluates the body with `n` as the modulus of `mod` and its kin.
;;;   (with-modulus 7 (mod* 3 5))  ; => 1
(define-syntax-rule (with-modulus n body ...) (parameterize ([modulus n]) body ...))

;;; (mod rational)
;;; The natural number below the current modulus that is congruent to this one.
(define (mod x)
  (modulo (if (integer? x) x (* (numerator x) (modular-inverse (denominator x) (modulus))))
          (modulus)))

;;; (mod+ n ...)
;;; Like `+`, by the current modulus.
(define (mod+ . all) (mod (apply + all)))

;;; (mod- n ...)
;;; Like `-`, by the current modulus.
(define (mod- . all) (mod (apply - all)))

;;; (mod* n ...)
;;; Like `*`, by the current modulus.
(define (mod* . all) (mod (apply * all)))

;;; (mod/ n more ...)
;;; Like `/`, by the current modulus.
(define (mod/ n . more)
  (if (null? more) (modular-inverse n (modulus)) (mod* n (mod/ (apply * more)))))

;;; (modsqr n)
;;; The square, by the current modulus.
(define (modsqr n) (mod* n n))

;;; (modexpt base exponent)
;;; Like `expt`, by the current modulus.
(define (modexpt base exponent) (modular-expt base exponent (modulus)))

;;; (mod= n more ...)
;;; Whether the numbers are congruent by the current modulus.
(define (mod= n . more) (apply = (map mod (cons n more))))
