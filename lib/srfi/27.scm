;;;; SRFI 27's sources of random numbers. Each is a linear congruential generator of its own, but
;;;; for the default one, which is that of `random`.

#lang sfcc/base
(require racket/private/random)
(provide random-source? default-random-source make-random-source random-source-state-set!
         random-source-state-ref random-source-randomize! random-source-pseudo-randomize!
         random-source-make-integers random-source-make-reals random-integer random-real)

;;; (random-source? value)
;;; Whether the value is a source of random numbers.
(define-record-type (random-source #:opaque) (source-at state) random-source?
  ;; An integer, or `#f` for the default source.
  [state source-state source-state!])

;;; default-random-source
;;; The source of `random-integer` and `random-real`.
(define default-random-source (source-at #f))

;;; (make-random-source)
;;; A new source, which gives the same numbers in every run.
(define (make-random-source) (source-at 0))

;;; (random-source-state-set! source state)
;;; Restarts the source from an integer.
(define (random-source-state-set! source state)
  (if (source-state source) (source-state! source state) (random-seed (modulo state (expt 2 31)))))

;;; (random-source-state-ref source)
;;; An integer that makes the source give again the numbers that come next.
(define (random-source-state-ref source)
  (let ([state (or (source-state source) (random (expt 2 31)))])
    (random-source-state-set! source state)
    state))

;;; (random-source-randomize! source)
;;; Puts the source in a state that differs from run to run.
(define (random-source-randomize! source)
  (random-source-state-set! source (+ (current-jiffy) (random (expt 2 61)))))

;;; (random-source-pseudo-randomize! source i j)
;;; Puts the source in a state that the two natural numbers decide.
(define (random-source-pseudo-randomize! source i j)
  (random-source-state-set! source (equal-hash-code (cons i j))))

;; The high half of the next state, by the constants of Knuth's MMIX.
(define (next-32-bits! source)
  (let ([state (modulo (+ (* (source-state source) 6364136223846793005) 1442695040888963407)
                       (expt 2 64))])
    (source-state! source state)
    (arithmetic-shift state -32)))

;;; (random-source-make-integers source)
;;; A procedure like `random-integer` that draws on the source.
(define ((random-source-make-integers source) limit)
  (if (source-state source)
      ;; Spare bits make the bias too small to observe.
      (do ([bits -32 (+ bits 32)] [n 0 (+ (arithmetic-shift n 32) (next-32-bits! source))])
          ((>= bits (integer-length limit)) (modulo n limit)))
      (random-integer limit)))

;;; (random-source-make-reals source [unit])
;;; A procedure like `random-real` that draws on the source.
(define ((random-source-make-reals source [unit #f]))
  (/ (+ ((random-source-make-integers source) (expt 2 52)) 0.5) (expt 2 52)))
