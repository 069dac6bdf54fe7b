;;;; Events, which are things to wait for, and `sync`, which waits for the first of several.

#lang sfcc/base
(require sfcc/primitives sfcc/concurrency/channels sfcc/concurrency/queue sfcc/concurrency/scheduler
         sfcc/data/checks sfcc/data/procedures racket/private/for racket/private/sequences)
(provide evt? sync sync/timeout choice-evt handle-evt wrap-evt guard-evt always-evt never-evt
         alarm-evt thread-dead-evt (internal-out %make-event %wait-for))

;; `(poll)` makes it happen and gives a list of its result, or gives `#f` if it is not ready.
;; `(enlist waiter)` leaves a waiter for when it is, as in `%wait`.
(define-record-type (event #:opaque) (%make-event poll enlist) event?
  [poll event-poll]
  [enlist event-enlist])

;; An event made of others. `(choices)` gives a list of the simple events that it stands for.
(define-record-type (compound-event #:opaque) (make-compound choices) compound?
  [choices compound-choices])

(define (%wait-for event)
  (let ([found ((event-poll event))])
    (if found
        (car found)
        (%wait (lambda (waiter) ((event-enlist event) (lambda (offer) (waiter offer values))))))))

;;; (evt? value)
;;; Whether `sync` can wait for the value: an event, a channel, a semaphore or a thread.
(define (evt? value)
  (or (event? value) (compound? value) (thread? value) (and (%event-of value) #t)))

;; A list of pairs, each of a simple event and the procedure that takes its result.
(define (choices-of value)
  (cond [(event? value) (list (cons value values))]
        [(compound? value) ((compound-choices value))]
        [(thread? value) (choices-of (handle-evt (thread-dead-evt value) (lambda (_) value)))]
        [(%event-of value) => choices-of]
        [else (%wrong-type 'sync "an evt" value)]))

;;; (sync event ...)
;;; Waits for the first of the events to be ready, and gives its result.
;;;   (sync never-evt (handle-evt always-evt (lambda (_) 'ready)))  ; => ready
(define (sync . events)
  (define choices (append-map choices-of events))
  (define (enlist-all waiter)
    (for ([choice (in-list choices)])
      ((event-enlist (car choice)) (lambda (offer) (waiter offer (cdr choice))))))
  (let poll ([left choices])
    (cond [(null? left) (%wait enlist-all)]
          [((event-poll (caar left))) => (lambda (found) ((cdar left) (car found)))]
          [else (poll (cdr left))])))

;;; (sync/timeout seconds event ...)
;;; Like `sync`, but gives `#f` after that long. With `#f` it waits for ever, and with a thunk it
;;; calls that if no event is ready.
;;;   (sync/timeout 0 never-evt)  ; => #f
(define (sync/timeout limit . events)
  (define (after seconds result)
    ;; An alarm that is never ready at once lets other threads run in a loop that polls.
    (let ([time (+ (current-inexact-milliseconds) (* 1000 seconds))])
      (handle-evt (%make-event (const #f) (lambda (waiter) (%wake-at! (waiter #f) time)))
                  (lambda (_) (result)))))
  (sync (apply choice-evt events)
        (cond [(not limit) never-evt]
              [(procedure? limit) (after 0 limit)]
              [(real? limit) (after limit (const #f))]
              [else (%wrong-type 'sync/timeout "a real number, a thunk or #f" limit)])))

;;; (choice-evt event ...)
;;; An event that is ready when any of these is.
(define (choice-evt . events) (make-compound (lambda () (append-map choices-of events))))

;;; (handle-evt event procedure)
;;; The event, with the procedure applied to its result.
(define (handle-evt event procedure)
  (%check 'handle-evt evt? "an evt" event)
  (%check-procedure 'handle-evt procedure)
  (make-compound
   (lambda ()
     (for/list ([choice (in-list (choices-of event))])
       (cons (car choice) (compose procedure (cdr choice)))))))

;;; (wrap-evt event procedure)
;;; The same as `handle-evt`.
(define wrap-evt handle-evt)

;;; (guard-evt thunk)
;;; The event that the thunk gives, each time that something waits for it.
(define (guard-evt thunk) (make-compound (lambda () (choices-of (thunk)))))

;;; always-evt
;;; An event that is always ready.
(define always-evt (%make-event (lambda () (list always-evt)) void))

;;; never-evt
;;; An event that is never ready.
(define never-evt (choice-evt))

;;; (alarm-evt milliseconds)
;;; An event that is ready once `current-inexact-milliseconds` has reached that time.
(define (alarm-evt time)
  (%check 'alarm-evt real? "a real number" time)
  (letrec ([alarm (handle-evt (%make-event (lambda ()
                                             (and (>= (current-inexact-milliseconds) time) '(#t)))
                                           (lambda (waiter) (%wake-at! (waiter #f) time)))
                              (lambda (_) alarm))])
    alarm))

;;; (thread-dead-evt thread)
;;; An event that is ready once the thread has ended.
(define (thread-dead-evt thread)
  (%make-event (lambda () (and (thread-dead? thread) (list (thread-join thread))))
               (lambda (waiter) (%enqueue! (%thread-joiners thread) (waiter #f)))))
