;;;; Telling that a group's last threads can never go on, while the rest of the program is still
;;;; busy. That is so when nothing but they themselves can reach what they wait on.

#lang sfcc/base
(require sfcc/primitives sfcc/concurrency/state sfcc/data/search sfcc/concurrency/timers)
(provide (internal-out stalled? forsaken?))

;; Whether every member waits only for another thread. One that does not is remembered, as it is
;; likely to answer the next time too.
(define (stalled? group)
  (define deadline (thread-timer (group-host group)))
  (define (active? thread)
    (let ([state (thread-state thread)] [timer (thread-timer thread)])
      (and (not (eq? state 'ended))
           (or (not (eq? state 'waiting)) (not (thread-turn thread)) (thread-hopeful? thread)
               (and timer (not (and deadline (= (timer-time timer) (timer-time deadline)))))))))
  (unless (and (group-witness group) (active? (group-witness group)))
    (set-group-witness! group (findf active? (reverse (hash-keys (group-members group))))))
  (not (group-witness group)))

;; Lets go of each member's frames and of the turn that its waiters share, and asks the collector
;; whether anything else reaches that turn.
(define (forsaken? group)
  (let* ([watched (%make-watch-list)]
         [kept (map (lambda (thread) (let-go! thread watched)) (hash-keys (group-members group)))])
    (%collect)
    (begin0 (= (length (%take-lost! watched)) (length kept))
            (for-each (lambda (entry) ((ephemeron-value entry))) kept))))

;; Gives an ephemeron whose value takes hold again. The watch list keeps it from being emptied.
(define (let-go! thread watched)
  (let ([turn (thread-turn thread)] [mode (thread-mode thread)] [next (thread-next thread)])
    (set-thread-turn! thread #f)
    (put-by! thread #f #f)
    (%watch! watched turn #t)
    (make-ephemeron turn (lambda () (set-thread-turn! thread turn) (put-by! thread mode next)))))
