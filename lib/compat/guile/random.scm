;;;; Guile's random states and distributions. There is one generator, and every state stands for it.

#lang sfcc/base
(require racket/private/math)
(provide *random-state* seed->random-state random-state-from-platform random:uniform random:exp
         random:normal)

(define-record-type (random-state #:opaque) (make-state) state?)

;;; *random-state*
;;; The state that `random` uses.
(define *random-state* (make-state))

;;; (seed->random-state seed)
;;; Restarts the generator from any value, and gives its state.
(define (seed->random-state seed)
  (random-seed (modulo (equal-hash-code seed) (expt 2 31)))
  *random-state*)

;;; (random-state-from-platform)
;;; The state of the generator, which starts differently in each run.
(define (random-state-from-platform) *random-state*)

;;; (random:uniform [state])
;;; A random float between 0 and 1.
(define (random:uniform [state #f]) (random))

;;; (random:exp [state])
;;; A random float from the exponential distribution whose mean is 1.
(define (random:exp [state #f]) (- (log (random))))

;;; (random:normal [state])
;;; A random float from the normal distribution whose mean is 0 and deviation 1.
(define (random:normal [state #f]) (* (sqrt (* 2 (random:exp))) (cos (* 2 pi (random)))))
