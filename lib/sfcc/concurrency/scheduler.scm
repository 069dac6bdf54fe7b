;;;; Choosing the next thread, switching to it, and waiting.

#lang sfcc/base
(require sfcc/primitives sfcc/concurrency/state sfcc/control/raising sfcc/data/search
         sfcc/concurrency/left-over sfcc/concurrency/queue sfcc/concurrency/timers)
(provide current-thread
         (internal-out poller place-key current-scheduler next-thread! member-toward arrive!
                       step-aside leave-for-good heed begin-waiting! wait block))

(define poller (%poller))

;; The key of a mark that holds a thread with a root, or else a group, which knows who runs in it.
(define place-key (new-cue 'place))

;; A macro's transformer, or a guard that is run early, cannot leave for the threads of the run that
;; waits for it. So each run of the machine has a scheduler, and all share the poller.
(define outermost-scheduler #f)
(define inner-schedulers '())

(define (current-scheduler)
  (let ([run (%run)])
    (cond [(eq? run 0) (unless outermost-scheduler (set! outermost-scheduler (start-scheduler)))
                       outermost-scheduler]
          [(assv run inner-schedulers) => cdr]
          [else (set! inner-schedulers
                      (cons (cons run (start-scheduler))
                            (filter (lambda (entry) (%run-is-waiting? (car entry)))
                                    inner-schedulers)))
                (cdar inner-schedulers)])))

(define (start-scheduler)
  (%set-waiter! poller wait-and-apply)
  (make-scheduler))

;;; (current-thread)
;;; The thread that is running.
(define (current-thread)
  (let ([place (%nearest-mark place-key)])
    (cond [(not place) (scheduler-main (current-scheduler))]
          [(group? place) (group-running place)]
          [else place])))

;; Waits until `(try)` gives a pair, or another thread hands one over, and gives that. Before each
;; stop, `(enlist thread)` leaves word of it wherever it may be woken from. With `suspends?`, a
;; member of a `with-threads` stops by a suspension.
(define (wait try enlist suspends?) (atomically (or (try) (block try enlist suspends?))))

;; The same, for a caller that is atomic and has just tried.
(define (block try enlist suspends?)
  (let* ([thread (current-thread)]
         [group (thread-group thread)]
         [deadline (heed thread)])
    (or (if (and suspends? group (group-suspends? group))
            (suspend-member thread deadline try enlist)
            (give-way thread deadline enlist))
        (begin (heed thread) (try))
        (block try enlist suspends?))))

;; Lets a cancellation strike. Otherwise gives the time at which one next may, or `#f`.
(define (heed thread)
  (let* ([scheduler (thread-scheduler thread)] [leaving (scheduler-leaving scheduler)])
    (when (and leaving (eq? thread (scheduler-main scheduler)))
      (set-scheduler-leaving! scheduler #f)
      (apply %halt leaving))
    (and (%may-be-cancelled?) (%heed-cancelling))))

(define (begin-waiting! thread deadline)
  (unless (eq? (thread-state thread) 'running) (stop-waiting! thread))
  (set-thread-state! thread 'waiting)
  (set-thread-value! thread #f)
  (when deadline (wake-by! thread deadline)))

;; The guards on the way out may change what `try` finds, so the group asks it again.
(define (suspend-member thread deadline try enlist)
  (abort (thread-cue thread)
         (lambda ()
           (let ([outcome (try)])
             (begin-waiting! thread deadline)
             (if outcome (hand-over! thread outcome #f) (enlist thread))))))

(define (give-way thread deadline enlist)
  (begin-waiting! thread deadline)
  (enlist thread)
  (let ([next (next-thread! (thread-scheduler thread) (thread-group thread))])
    (unless (eq? next thread) (step-aside thread next))
    (arrive! thread)))

;; Notes that the thread has its turn, and gives what it was handed.
(define (arrive! thread)
  (let ([scheduler (thread-scheduler thread)] [outcome (thread-value thread)])
    (when (eq? (scheduler-chosen scheduler) thread) (set-scheduler-chosen! scheduler #f))
    (set-thread-state! thread 'running)
    (set-thread-value! thread #f)
    outcome))

;; Makes way for `next`, and returns when control comes back to the thread, or to a member of a
;; group that it hosts.
(define (step-aside thread next)
  (if (thread-group thread)
      (%detach (thread-cue thread))
      (let ([cell (box #f)])
        (put-by! thread 'unpark cell)
        (switch-toward next cell))))

;; Drops the frames of a thread that has ended, and goes on with another.
(define (leave-for-good thread)
  (if (thread-group thread)
      (%detach (thread-cue thread))
      (switch-toward (next-thread! (thread-scheduler thread) #f) #f)))

;; The member of the group that is the thread or that hosts it, however far out, or `#f`. For the
;; group `#f`, that is the thread whose root lies under it.
(define (member-toward group thread)
  (cond [(eq? (thread-group thread) group) thread]
        [(thread-group thread) (member-toward group (group-host (thread-group thread)))]
        [else #f]))

(define has-started-thread? #f)

(define (switch-toward target cell)
  (let* ([thread (member-toward #f target)] [mode (thread-mode thread)] [next (thread-next thread)])
    (put-by! thread #f #f)
    (cond [(eq? mode 'unpark) (%switch cell (unbox next))]
          [else (arrive! thread)
                (set! has-started-thread? #t)
                (%switch cell (cons (car next) (lambda () (live thread (cdr next)))))])))

;; The whole life of a thread with a root. An `exit` or an interrupt in it is passed to the main
;; one.
(define (live thread thunk)
  (let ([outcome (handle (%root-cue) vector
                   (handle (thread-cue thread) list
                     (with-continuation-mark place-key thread (box (thunk)))))])
    (atomically
     (end-thread! thread (and (box? outcome) outcome))
     (when (vector? outcome) (end-program! (thread-scheduler thread) (cdr (vector->list outcome))))
     (leave-for-good thread))))

(define (end-program! scheduler reason)
  (let ([main (scheduler-main scheduler)])
    (cond [(null? reason) (%renew-interrupt!)]
          [else (set-scheduler-leaving! scheduler reason) (set-thread-value! main #f)])
    (rouse! main)
    (set-scheduler-chosen! scheduler main)))

(define (rouse! thread)
  (open-gate! (thread-gate thread))
  (set-thread-gate! thread #f)
  (make-ready! thread #f))

;; The thread whose turn it is, once there is one. Control stands in the group `here`.
(define (next-thread! scheduler here)
  (let consider ([thread (scheduler-chosen scheduler)])
    (let* ([ready? (and thread (eq? (thread-state thread) 'ready))]
           [gate (and ready? (closed-gate thread here))])
      (cond [(and ready? (not gate)) (set-scheduler-chosen! scheduler thread) thread]
            [else (when gate (fifo-add! gate thread))
                  (look-around! scheduler)
                  (consider (or (take-ready! scheduler) (begin (idle! scheduler) #f)))]))))

;; What keeps the thread from running: that it or a host is suspended, or that its group is.
(define (closed-gate thread here)
  (let ([group (thread-group thread)])
    (or (thread-gate thread)
        (and group
             (not (eq? group here))
             (or (group-gate group) (closed-gate (group-host group) here))))))

;; While threads are ready, the system is asked for news only this often, in microseconds.
(define poll-period 500)

(define (look-around! scheduler)
  (unless (eq? (scheduler-watching scheduler) 0)
    (if (> (%now) (+ (scheduler-polled scheduler) poll-period))
        (poll! scheduler 0)
        (for-each wake-watchers! (%take-notices poller))))
  (let ring ()
    (let ([timer (earliest-timer (scheduler-timers scheduler))])
      (when (and timer (<= (timer-time timer) (%now)))
        (stop-waiting! (timer-owner timer))
        (make-ready! (timer-owner timer) #f)
        (ring)))))

(define (poll! scheduler patience)
  (for-each wake-watchers! (%poll poller patience))
  (set-scheduler-polled! scheduler (%now))
  (when (%interrupted?) (rouse! (scheduler-main scheduler))))

;; No thread is ready. Unless time or the world can change that, some form must stop waiting.
(define (idle! scheduler)
  (let ([timer (earliest-timer (scheduler-timers scheduler))]
        [hopeless? (eq? (scheduler-hopeful scheduler) 0)])
    (cond [(and hopeless? (newest-group scheduler (lambda (group) (may-end? group timer))))
           => (lambda (group) (pass-verdict! group 'left-over))]
          [(and (not hopeless?) (pair? (scheduler-suspects scheduler))) (inquire! scheduler timer)]
          [timer (poll! scheduler (max 0 (- (timer-time timer) (%now))))]
          [(not hopeless?) (poll! scheduler #f)]
          [(newest-group scheduler values) => (lambda (group) (pass-verdict! group 'deadlock))]
          [else (rouse! (scheduler-main scheduler))
                (set-thread-value! (scheduler-main scheduler) (cons report-deadlock #f))])))

;; Looks into one lingering group. That can take a collection, so it is given a twentieth of the
;; time.
(define (inquire! scheduler timer)
  (let* ([group (car (scheduler-suspects scheduler))]
         [in-doubt? (and (not (group-gate group)) (stalled? group))]
         [start (%now)]
         [due (scheduler-next-inquiry scheduler)])
    (cond [(and in-doubt? (< start due))
           (poll! scheduler (max 0 (- (if timer (min due (timer-time timer)) due) start)))]
          [else (set-scheduler-suspects! scheduler (cdr (scheduler-suspects scheduler)))
                (when in-doubt?
                  (when (forsaken? group) (pass-verdict! group 'left-over))
                  (set-scheduler-next-inquiry! scheduler (+ start (* 20 (- (%now) start)))))])))

;; A deadline that would cancel the whole group is no reason for it to wait.
(define (may-end? group timer)
  (let ([own-timer (thread-timer (group-host group))])
    (and (group-lingering? group)
         (or (not timer) (and own-timer (= (timer-time own-timer) (timer-time timer)))))))

(define (newest-group scheduler test)
  (findf (lambda (group) (and (test group) (not (closed-gate (group-host group) #f))))
         (reverse (hash-keys (scheduler-groups scheduler)))))

(define (pass-verdict! group verdict)
  (set-group-verdict! group verdict)
  (make-ready! (group-host group) #f))

(define (report-deadlock _)
  (if has-started-thread?
      (error "deadlock: every thread is waiting, and so is the main program")
      (%raise-exn 'exn:fail:contract:continuation
                  "only a thread inside `with-threads` can yield or wait")))

;; What a primitive calls in place of blocking.
(define (wait-and-apply tokens primitive arguments)
  (let* ([woken #f]
         [outcome (wait (lambda () woken)
                        (lambda (thread)
                          (set! woken (cons void #f))
                          (for-each (lambda (token) (watch! thread token)) tokens))
                        #f)])
    ((car outcome) (cdr outcome))
    (apply primitive arguments)))
