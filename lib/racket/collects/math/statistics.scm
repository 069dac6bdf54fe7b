;;;; Racket's `math/statistics`: summaries of samples. Samples are a sequence, and so are their
;;;; optional weights. With `#:bias #t`, a result is corrected to estimate that of the whole
;;;; population; a number in place of `#t` is the count to correct for.

#lang sfcc/base
(require sfcc/primitives sfcc/data/search sfcc/data/sort sfcc/data/tables racket/private/for
         racket/private/sequence-operations math/base racket/variants/numbers)
(provide mean variance/mean variance stddev/mean stddev skewness kurtosis covariance correlation
         quantile median absdev samples->hash count-samples)

;;; (mean samples [weights])
;;; The average.
;;;   (mean '(1 2 6))  ; => 3
(define (mean samples [weights #f])
  (let* ([samples (sequence->list samples)] [weights (weights-of samples weights)])
    (if (null? samples) +nan.0 (/ (sum (map * samples weights)) (sum weights)))))

(define (weights-of samples weights)
  (if weights (sequence->list weights) (make-list (sequence-length samples) 1)))

(define (deviations center samples) (for/list ([x samples]) (- x center)))

(define (moment power center samples weights)
  (mean (map (lambda (x) (expt x power)) (deviations center samples)) weights))

;; The estimate as `correct` changes it for the count, if it is to be corrected.
(define (unbiased estimate bias samples weights least correct)
  (let ([n (if (eq? bias #t) (sum (weights-of samples weights)) bias)])
    (cond [(not n) estimate] [(> n least) (correct estimate n)] [else +nan.0])))

(define (bessel estimate n) (* estimate (/ n (- n 1))))

;;; (variance/mean mean samples [weights] #:bias bias)
;;; Like `variance`, around a mean that is known.
(define (variance/mean center samples [weights #f] #:bias [bias #f])
  (unbiased (moment 2 center samples weights) bias samples weights 1 bessel))

;;; (variance samples [weights] #:bias bias)
;;; The mean of the squares of the distances from the mean.
(define (variance samples [weights #f] #:bias [bias #f])
  (variance/mean (mean samples weights) samples weights #:bias bias))

;;; (stddev/mean mean samples [weights] #:bias bias)
;;; Like `stddev`, around a mean that is known.
(define (stddev/mean center samples [weights #f] #:bias [bias #f])
  (sqrt (variance/mean center samples weights #:bias bias)))

;;; (stddev samples [weights] #:bias bias)
;;; The square root of the `variance`.
;;;   (stddev '(2 4 4 4 5 5 7 9))  ; => 2
(define (stddev samples [weights #f] #:bias [bias #f])
  (sqrt (variance samples weights #:bias bias)))

(define (standard-moment power samples weights)
  (let* ([center (mean samples weights)] [spread (moment 2 center samples weights)])
    (if (zero? spread) +nan.0 (/ (moment power center samples weights) (expt spread (/ power 2))))))

;;; (skewness samples [weights] #:bias bias)
;;; How much further the samples spread above the mean than below it.
(define (skewness samples [weights #f] #:bias [bias #f])
  (unbiased (standard-moment 3 samples weights) bias samples weights 2
            (lambda (estimate n) (inexact (* estimate (/ (sqrt (* n (- n 1))) (- n 2)))))))

;;; (kurtosis samples [weights] #:bias bias)
;;; How heavy the tails are. That of a normal distribution is 3.
(define (kurtosis samples [weights #f] #:bias [bias #f])
  (unbiased (standard-moment 4 samples weights) bias samples weights 3
            (lambda (estimate n) (* (+ (* (+ n 1) estimate) 6) (/ (- n 1) (* (- n 2) (- n 3)))))))

;;; (covariance xs ys [weights] #:bias bias)
;;; The mean of the products of the distances from the two means.
(define (covariance xs ys [weights #f] #:bias [bias #f])
  (define (centered samples) (deviations (mean samples weights) samples))
  (unbiased (mean (map * (centered xs) (centered ys)) weights) bias xs weights 1 bessel))

;;; (correlation xs ys [weights] #:bias bias)
;;; The `covariance` as a part of the product of the standard deviations.
(define (correlation xs ys [weights #f] #:bias [bias #f])
  (let ([spread (* (stddev xs weights #:bias bias) (stddev ys weights #:bias bias))])
    (if (zero? spread) +nan.0 (/ (covariance xs ys weights #:bias bias) spread))))

;;; (quantile part less? samples [weights])
;;; The least sample that has this part of the weight at or below it.
(define (quantile part less? samples [weights #f])
  (define all (weights-of samples weights))
  (define wanted (* part (sum all)))
  (when (null? all) (%wrong-type 'quantile "a sequence that is not empty" samples))
  (let climb ([rest (sort (map cons (sequence->list samples) all) less? #:key car)] [below 0])
    (let ([below (+ below (cdar rest))])
      (if (or (>= below wanted) (null? (cdr rest))) (caar rest) (climb (cdr rest) below)))))

;;; (median less? samples [weights])
;;; The middle sample, or the lesser of the two.
(define (median less? samples [weights #f]) (quantile 1/2 less? samples weights))

;;; (absdev samples [weights])
;;; The mean distance from the median.
(define (absdev samples [weights #f])
  (mean (map abs (deviations (median < samples weights) samples)) weights))

;;; (samples->hash samples [weights])
;;; A table from each different sample to its count, or to its total weight.
(define (samples->hash samples [weights #f])
  (for/fold ([totals (hash)]) ([x samples] [weight (weights-of samples weights)])
    (hash-update totals x (lambda (total) (+ total weight)) 0)))

;;; (count-samples samples [weights])
;;; Two lists: the different samples in order of appearance, and their counts or total weights.
(define (count-samples samples [weights #f])
  (let ([totals (samples->hash samples weights)]
        [different (remove-duplicates (sequence->list samples))])
    (values different (map (lambda (x) (hash-ref totals x)) different))))
