;;;; A binary heap of timers, from which any one can be removed. Times are as `%now` gives them.

#lang sfcc/base
(require sfcc/primitives)
(provide (internal-out make-timers add-timer! remove-timer! earliest-timer timer-time timer-owner
                       time-after))

;; `order` breaks ties, so that timers for one time ring in the order in which they were set.
(define-record-type timer (make-timer time order owner index) timer?
  [time timer-time]
  [order timer-order]
  [owner timer-owner]
  [index timer-index set-timer-index!])

(define-record-type timers (timers-of slots count added) timers?
  [slots timers-slots set-timers-slots!]
  [count timers-count set-timers-count!]
  [added timers-added set-timers-added!])

(define (make-timers) (timers-of (make-vector 16 #f) 0 0))

(define century (* 100 365 24 60 60))

(define (time-after seconds)
  (+ (%now) (exact-ceiling (* 1000000 (max 0 (min seconds century))))))

(define (earliest-timer timers) (vector-ref (timers-slots timers) 0))

(define (before? a b)
  (or (< (timer-time a) (timer-time b))
      (and (= (timer-time a) (timer-time b)) (< (timer-order a) (timer-order b)))))

(define (put! slots index timer)
  (vector-set! slots index timer)
  (set-timer-index! timer index))

(define (sift-up! slots index timer)
  (let ([parent (quotient (- index 1) 2)])
    (cond [(and (> index 0) (before? timer (vector-ref slots parent)))
           (put! slots index (vector-ref slots parent))
           (sift-up! slots parent timer)]
          [else (put! slots index timer)])))

;; Moves the gap at `index` down to a leaf, by way of the earlier child each time, and gives where.
(define (sink-gap! slots count index)
  (let* ([left (+ (* 2 index) 1)]
         [right (+ left 1)]
         [child (if (and (< right count) (before? (vector-ref slots right) (vector-ref slots left)))
                    right
                    left)])
    (cond [(< child count) (put! slots index (vector-ref slots child))
                           (sink-gap! slots count child)]
          [else index])))

(define (add-timer! timers time owner)
  (let ([count (timers-count timers)]
        [timer (make-timer time (timers-added timers) owner #f)])
    (when (= count (vector-length (timers-slots timers)))
      (set-timers-slots! timers (vector-append (timers-slots timers) (make-vector count #f))))
    (set-timers-count! timers (+ count 1))
    (set-timers-added! timers (+ (timers-added timers) 1))
    (sift-up! (timers-slots timers) count timer)
    timer))

(define (remove-timer! timers timer)
  (let* ([slots (timers-slots timers)]
         [count (- (timers-count timers) 1)]
         [last (vector-ref slots count)])
    (vector-set! slots count #f)
    (set-timers-count! timers count)
    (unless (eq? last timer)
      (sift-up! slots (sink-gap! slots count (timer-index timer)) last))))
