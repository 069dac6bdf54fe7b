;;;; Events, which are things to wait for, and `sync`, which waits for the first of several.

#lang sfcc/base
(require sfcc/primitives sfcc/concurrency/scheduler sfcc/concurrency/state sfcc/concurrency/threads
         sfcc/control/obligations sfcc/data/checks sfcc/data/ports sfcc/data/procedures
         sfcc/concurrency/timers)
(provide evt? sync sync/timeout choice-evt handle-evt wrap-evt guard-evt nack-guard-evt replace-evt
         always-evt never-evt alarm-evt thread-dead-evt (internal-out make-event))

;; `(poll)` makes it happen and gives a list of its result, or gives `#f` if it is not ready.
;; `(enlist thread label)` leaves word for the thread to be woken when it may be.
(define-record-type (event #:opaque) (make-event poll enlist) event?
  [poll event-poll]
  [enlist event-enlist])

;; An event made of others. `(choices note-nack!)` gives a list of the choices that it stands for.
(define-record-type (compound-event #:opaque) (make-compound choices) compound?
  [choices compound-choices])

;; A simple event, as one `sync` sees it. If it has `rivals`, a tag that it shares with others, then
;; `finish` gives more choices to take the place of all those. Otherwise it gives the result.
(define-record-type choice (make-choice event finish nacks rivals) choice?
  [event choice-event]
  [finish choice-finish]
  [nacks choice-nacks]
  [rivals choice-rivals])

;;; (evt? value)
;;; Whether `sync` can wait for the value: an event, or a channel, semaphore, thread, port, listener
;;; or subprocess.
(define (evt? value)
  (or (event? value) (compound? value) (thread? value) (port? value)
      (and (%record-property value 'event) #t)))

(define (choices-of value note-nack!)
  (cond [(event? value) (list (make-choice value values '() #f))]
        [(compound? value) ((compound-choices value) note-nack!)]
        [(thread? value) (choices-of (ending value value) note-nack!)]
        [(port? value) (choices-of (readiness value) note-nack!)]
        [(%record-property value 'event) => (lambda (view) (choices-of (view value) note-nack!))]
        [else (%wrong-type 'sync "an evt" value)]))

;;; (sync event ...)
;;; Waits for the first of the events to be ready, and gives its result.
;;;   (sync never-evt (handle-evt always-evt (lambda (_) 'ready)))  ; => ready
(define (sync . events)
  (let ([outcome (if (andmap plain? events)
                     (choose-among (append-map (lambda (event) (choices-of event #f)) events))
                     (choose-and-tell events))])
    ((label-finish (car outcome)) (cdr outcome))))

(define (plain? event) (not (compound? event)))

;; A deadlock is handed over with a procedure in place of a choice.
(define (label-finish label) (if (choice? label) (choice-finish label) label))

;; Like `choose-among`. However it ends, each nack whose event was not chosen becomes ready.
(define (choose-and-tell events)
  (define nacks '())
  (define spared '())
  (define (note-nack! nack) (set! nacks (cons nack nacks)))
  (on-finish (for-each (lambda (nack) (unless (memq nack spared) (nack))) nacks)
    (let ([outcome (choose-among (append-map (lambda (it) (choices-of it note-nack!)) events))])
      (when (choice? (car outcome)) (set! spared (choice-nacks (car outcome))))
      outcome)))

;; A pair of the first choice to be ready, and its event's result.
(define (choose-among choices)
  (define (try)
    (let poll ([left choices])
      (and (pair? left)
           (let ([found ((event-poll (choice-event (car left))))])
             (if found (cons (car left) (car found)) (poll (cdr left)))))))
  (define (enlist thread)
    (for-each (lambda (choice) ((event-enlist (choice-event choice)) thread choice)) choices))
  (let* ([outcome (wait try enlist #f)]
         [rivals (and (choice? (car outcome)) (choice-rivals (car outcome)))])
    (if rivals
        (choose-among (append ((choice-finish (car outcome)) (cdr outcome))
                              (filter (lambda (it) (not (eq? (choice-rivals it) rivals))) choices)))
        outcome)))

;;; (sync/timeout seconds event ...)
;;; Like `sync`, but gives `#f` after that long. With `#f` it waits for ever, and with a thunk it
;;; calls that if no event is ready.
;;;   (sync/timeout 0 never-evt)  ; => #f
(define (sync/timeout limit . events)
  (apply sync
         (append events
                 (cond [(not limit) '()]
                       [(procedure? limit) (list (handle-evt (lapse 0) (lambda (_) (limit))))]
                       [(and (real? limit) (not (nan? limit))) (list (lapse limit))]
                       [else (%wrong-type 'sync/timeout "a real number, a thunk or #f" limit)]))))

;; It is never ready at once, so that other threads run in a loop that polls.
(define (lapse seconds)
  (let ([time (time-after seconds)] [has-waited? #f])
    (make-event (lambda () (and has-waited? (>= (%now) time) '(#f)))
                (lambda (thread label) (set! has-waited? #t) (sleep-until! thread time)))))

;;; (choice-evt event ...)
;;; An event that is ready when any of these is.
(define (choice-evt . events)
  (make-compound
   (lambda (note-nack!) (append-map (lambda (it) (choices-of it note-nack!)) events))))

;; Applies `change` to the choice that gives the result, now or once it has replaced this one.
(define ((in-the-end change) choice)
  (if (choice-rivals choice)
      (make-choice (choice-event choice)
                   (lambda (value) (map (in-the-end change) ((choice-finish choice) value)))
                   '()
                   (choice-rivals choice))
      (change choice)))

(define ((then procedure) choice)
  (make-choice (choice-event choice) (compose procedure (choice-finish choice))
               (choice-nacks choice) #f))

(define ((sparing nacks) choice)
  (make-choice (choice-event choice) (choice-finish choice)
               (append nacks (choice-nacks choice)) #f))

;;; (handle-evt event procedure)
;;; The event, with the procedure applied to its result.
(define (handle-evt event procedure)
  (%check 'handle-evt evt? "an evt" event)
  (%check-procedure 'handle-evt procedure)
  (make-compound
   (lambda (note-nack!) (map (in-the-end (then procedure)) (choices-of event note-nack!)))))

;;; (wrap-evt event procedure)
;;; The same as `handle-evt`.
(define wrap-evt handle-evt)

;; What is no event stands for one that is ready, with itself as the result.
(define (as-event value) (if (evt? value) value (make-event (lambda () (list value)) void)))

;;; (guard-evt thunk)
;;; The event that the thunk gives, each time that something waits for it.
(define (guard-evt thunk)
  (%check-procedure 'guard-evt thunk)
  (make-compound (lambda (note-nack!) (choices-of (as-event (thunk)) note-nack!))))

;;; (nack-guard-evt procedure)
;;; Like `guard-evt`. The procedure gets an event that becomes ready if its own is not chosen.
;;;   (let ([lost #f])
;;;     (sync (nack-guard-evt (lambda (nack) (set! lost nack) never-evt)) always-evt)
;;;     (void? (sync lost)))  ; => #t
(define (nack-guard-evt procedure)
  (%check-procedure 'nack-guard-evt procedure)
  (make-compound
   (lambda (note-nack!)
     (define-values (event fire!) (make-latch))
     ;; A thread that is killed runs no guard, and has not chosen either.
     (define gone (ending (current-thread) (void)))
     (define chosen? #f)
     (define nack (choice-evt event (guard-evt (lambda () (if chosen? never-evt gone)))))
     (note-nack! fire!)
     (map (in-the-end (compose (then (lambda results (set! chosen? #t) (apply values results)))
                               (sparing (list fire!))))
          (choices-of (as-event (procedure nack)) note-nack!)))))

;; An event, and a thunk that makes it ready for good.
(define (make-latch)
  (define fired? #f)
  (define waiters (make-waiters))
  (define (fire!)
    (set! fired? #t)
    (let ([waiter (next-waiter! waiters)])
      (when waiter (wake! waiter (void)) (fire!))))
  (values (make-event (lambda () (and fired? (list (void))))
                      (lambda (thread label) (enlist! waiters thread label #f)))
          fire!))

;;; (replace-evt event procedure)
;;; Once the event is ready, the one that the procedure makes of its result takes its place.
;;;   (sync (replace-evt always-evt (lambda (_) (handle-evt always-evt (lambda (_) 2)))))  ; => 2
(define (replace-evt event procedure)
  (%check 'replace-evt evt? "an evt" event)
  (%check-procedure 'replace-evt procedure)
  (make-compound
   (lambda (note-nack!)
     (define rivals (list 'rivals))
     (define (replacing choice)
       (define (successors value)
         (let ([next (call-with-values (lambda () ((choice-finish choice) value)) procedure)])
           (map (in-the-end (sparing (choice-nacks choice)))
                (choices-of (as-event next) note-nack!))))
       (make-choice (choice-event choice) successors '() rivals))
     (map (in-the-end replacing) (choices-of event note-nack!)))))

;;; always-evt
;;; An event that is always ready.
(define always-evt (make-event (lambda () (list always-evt)) void))

;;; never-evt
;;; An event that is never ready.
(define never-evt (make-event (lambda () #f) void))

;;; (alarm-evt milliseconds)
;;; An event that is ready once `current-inexact-milliseconds` has reached that time.
(define (alarm-evt time)
  (define (seconds-left) (/ (- time (current-inexact-milliseconds)) 1000))
  (define alarm
    (make-event (lambda () (and (<= (seconds-left) 0) (list alarm)))
                (lambda (thread label) (sleep-until! thread (time-after (seconds-left))))))
  (%check 'alarm-evt (lambda (it) (and (real? it) (not (nan? it)))) "a real number" time)
  alarm)

(define (ending thread result)
  (handle-evt (make-event (lambda () (and (thread-dead? thread) (list thread)))
                          (lambda (waiter label) (enlist! (thread-joiners thread) waiter label #f)))
              (lambda (_) result)))

;;; (thread-dead-evt thread)
;;; An event that is ready once the thread has ended.
(define (thread-dead-evt thread)
  (%check 'thread-dead-evt thread? "a thread" thread)
  (letrec ([event (guard-evt (lambda () (ending thread event)))]) event))

;; An event that is ready when the port can be read or written with no wait.
(define (readiness port)
  (define (ready?)
    (or (%port-ready? port) (and (%port-procedure port) (byte-ready? port))))
  (make-event (lambda () (and (ready?) (list port)))
              (lambda (thread label) (watch! thread (%port-token poller port)))))
