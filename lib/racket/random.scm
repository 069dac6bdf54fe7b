;;;; Racket's `racket/random`: random choices from sequences.

#lang sfcc/base
(require sfcc/primitives racket/private/for racket/private/random racket/private/sequences)
(provide random-ref random-sample)

;;; (random-ref sequence [generator])
;;; A random element.
(define (random-ref sequence [generator (current-pseudo-random-generator)])
  (car (random-sample sequence 1 generator)))

;;; (random-sample sequence count [generator] #:replacement? replacement?)
;;; A list of `count` random elements. Without replacement, none is taken twice.
;;;   (random-sample '(a) 2)  ; => (a a)
(define (random-sample sequence count [generator (current-pseudo-random-generator)]
                       #:replacement? [replacement? #t])
  ;; Each element may displace an earlier choice, so that one walk is enough.
  (define chosen (make-vector count #f))
  (define (offer! item index)
    (cond [(and replacement? (= index 0)) (vector-fill! chosen item)]
          [replacement?
           (for ([place (in-range count)] #:when (zero? (random (+ index 1) generator)))
             (vector-set! chosen place item))]
          [(< index count) (vector-set! chosen index item)]
          [(< (random (+ index 1) generator) count)
           (vector-set! chosen (random count generator) item)]))
  (define total
    (if (= count 0) 0 (for/sum ([item sequence] [index (in-naturals)]) (offer! item index) 1)))
  (when (< total (if replacement? (min count 1) count))
    (%complain 'random-sample "the sequence has too few elements for a sample of ~a" count))
  (vector->list chosen))
