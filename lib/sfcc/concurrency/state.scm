;;;; What the scheduler knows of threads and groups, and how a thread comes to be ready.
;;;;
;;;;   root ── main ── with-threads ─┬─ member
;;;;                                 └─ member ── race ─┬─ member
;;;;   root ── Racket's thread                          └─ member
;;;;
;;;; A member of a group runs on top of the group's form, and so sees the handlers, delimiters and
;;;; fluids there. Meanwhile the thread that the form stands in, its host, waits. A thread of no
;;;; group has a root of its own. One queue gives all of them their turns.
;;;;
;;;; Whatever changes this state does so `atomically`.

#lang sfcc/base
(require sfcc/primitives sfcc/data/search sfcc/data/tables sfcc/concurrency/queue
         sfcc/concurrency/timers)
(provide thread?
         (internal-out thread-turn set-thread-turn! thread-hopeful? group-witness set-group-witness!
                       scheduler-suspects set-scheduler-suspects! scheduler-next-inquiry
                       set-scheduler-next-inquiry! atomically make-thread thread-scheduler
                       set-thread-scheduler! thread-group thread-cue thread-state set-thread-state!
                       thread-mode thread-next put-by! thread-value set-thread-value! thread-timer
                       thread-gate set-thread-gate! thread-hosted set-thread-hosted! thread-escort
                       set-thread-escort! thread-cancelled set-thread-cancelled! thread-joiners
                       thread-mailbox set-thread-mailbox! make-group group? group-name
                       group-suspends? group-members group-host set-group-host! group-running
                       set-group-running! group-gate set-group-gate! group-lingering?
                       set-group-lingering! group-verdict set-group-verdict! make-scheduler
                       scheduler-main scheduler-timers scheduler-groups scheduler-chosen
                       set-scheduler-chosen! scheduler-hopeful scheduler-watching scheduler-polled
                       set-scheduler-polled! scheduler-leaving set-scheduler-leaving! stop-waiting!
                       make-ready! take-ready! open-gate! wake-by! sleep-until! watch!
                       wake-watchers! make-waiters enlist! next-waiter! waiter-offer hand-over!
                       wake! end-thread!))

;; No cancellation strikes in the body, unless it waits.
(define-syntax-rule (atomically body ...) (%soft-shield (lambda () body ...)))

(define-record-type scheduler
  (scheduler-of main ready round woken yielded timers groups chosen hopeful watching polled leaving
                suspects next-inquiry)
  scheduler?
  [main scheduler-main set-scheduler-main!]
  ;; Threads, and the symbol `round` where the next round is to come.
  [ready scheduler-ready]
  ;; Threads with roots go in rounds, as Racket's do: first those that were made or woken during
  ;; the last round, newest first, and then those that yielded in it.
  [round scheduler-round set-scheduler-round!]
  [woken scheduler-woken set-scheduler-woken!]
  [yielded scheduler-yielded set-scheduler-yielded!]
  [timers scheduler-timers]
  ;; A table whose keys are the groups that are in some thread's continuation, oldest first.
  [groups scheduler-groups]
  ;; The thread whose turn it is, while control is on its way there.
  [chosen scheduler-chosen set-scheduler-chosen!]
  ;; How many threads time or the outside world will wake, and how many wait for a token.
  [hopeful scheduler-hopeful set-scheduler-hopeful!]
  [watching scheduler-watching set-scheduler-watching!]
  [polled scheduler-polled set-scheduler-polled!]
  ;; The values with which another thread has asked the main one to end the program.
  [leaving scheduler-leaving set-scheduler-leaving!]
  ;; The lingering groups that have run since they were last looked into, and when one next may be.
  [suspects scheduler-suspects set-scheduler-suspects!]
  [next-inquiry scheduler-next-inquiry set-scheduler-next-inquiry!])

(define (make-scheduler)
  (let ([scheduler
         (scheduler-of #f (make-fifo) '() '() '() (make-timers) (make-hasheq) #f 0 0 0 #f '() 0)])
    (set-scheduler-main! scheduler (make-thread scheduler #f #f))
    (set-thread-state! (scheduler-main scheduler) 'running)
    scheduler))

;;; (thread? value)
;;; Whether the value is a thread.
(define-record-type (thread #:opaque)
  (thread-of scheduler group cue state mode next value turn timer hopeful? tokens gate hosted escort
             cancelled joiners mailbox)
  thread?
  [scheduler thread-scheduler set-thread-scheduler!]
  [group thread-group]
  ;; That of the delimiter under its frames.
  [cue thread-cue]
  ;; `waiting`, `ready`, `running` or `ended`.
  [state thread-state set-thread-state!]
  ;; How it goes on from `next`: `start`, `unpark`, `attach`, `resume` or `discard`.
  [mode thread-mode set-thread-mode!]
  [next thread-next set-thread-next!]
  ;; What it has been handed, or once it has ended, a box of its results.
  [value thread-value set-thread-value!]
  ;; What its waiters share while it has any. One that has anything else is stale.
  [turn thread-turn set-thread-turn!]
  [timer thread-timer set-thread-timer!]
  [hopeful? thread-hopeful? set-thread-hopeful!]
  [tokens thread-tokens set-thread-tokens!]
  ;; While it is suspended, a queue of the threads that have had to miss their turn.
  [gate thread-gate set-thread-gate!]
  [hosted thread-hosted set-thread-hosted!]
  ;; The group that waits for it, though it is no member.
  [escort thread-escort set-thread-escort!]
  ;; `#f`, `on-request` or `left-over`.
  [cancelled thread-cancelled set-thread-cancelled!]
  [joiners joiners-if-any set-thread-joiners!]
  [mailbox thread-mailbox set-thread-mailbox!])

(define (make-thread scheduler group start)
  (thread-of scheduler group (%cancellable-cue 'thread) 'waiting 'start start #f #f #f #f '()
             #f #f #f #f #f #f))

(define (put-by! thread mode next)
  (set-thread-mode! thread mode)
  (set-thread-next! thread next))

(define-record-type group
  (group-of name suspends? members host running gate lingering? witness verdict)
  group?
  [name group-name]
  ;; Whether its members suspend to meet each other, as those of `with-threads` do.
  [suspends? group-suspends?]
  ;; A table whose keys are the threads that it waits for, oldest first.
  [members group-members]
  [host group-host set-group-host!]
  [running group-running set-group-running!]
  ;; While it is in no thread's continuation, a queue of the threads that have missed their turn.
  [gate group-gate set-group-gate!]
  ;; Whether it is content to leave behind the members that can never go on.
  [lingering? group-lingering? set-group-lingering!]
  [witness group-witness set-group-witness!]
  ;; Why it need wait no more, or `#f`.
  [verdict group-verdict set-group-verdict!])

(define (make-group name suspends?) (group-of name suspends? (make-hasheq) #f #f #f #f #f #f))

;; The threads that wait for each token of the poller. Those of descriptors are small and dense.
(define descriptor-watchers (make-vector 64 '()))
(define pipe-watchers (make-hasheqv))

(define (watchers-of token)
  (cond [(< token 0) (hash-ref pipe-watchers token '())]
        [(< token (vector-length descriptor-watchers)) (vector-ref descriptor-watchers token)]
        [else '()]))

(define (set-watchers! token threads)
  (cond [(and (< token 0) (null? threads)) (hash-remove! pipe-watchers token)]
        [(< token 0) (hash-set! pipe-watchers token threads)]
        [else (unless (< token (vector-length descriptor-watchers))
                (set! descriptor-watchers
                      (vector-append descriptor-watchers (make-vector token '()))))
              (vector-set! descriptor-watchers token threads)]))

;; Takes back everything that could wake the thread.
(define (stop-waiting! thread)
  (set-thread-turn! thread #f)
  (when (or (thread-timer thread) (pair? (thread-tokens thread))) (stop-watching! thread)))

(define (stop-watching! thread)
  (let ([scheduler (thread-scheduler thread)])
    (when (thread-timer thread)
      (remove-timer! (scheduler-timers scheduler) (thread-timer thread))
      (set-thread-timer! thread #f))
    (when (thread-hopeful? thread)
      (set-scheduler-hopeful! scheduler (- (scheduler-hopeful scheduler) 1))
      (set-thread-hopeful! thread #f))
    (unless (null? (thread-tokens thread))
      (for-each (lambda (token) (unwatch! thread token)) (thread-tokens thread))
      (set-scheduler-watching! scheduler (- (scheduler-watching scheduler) 1))
      (set-thread-tokens! thread '()))))

;; Gives a waiting thread a turn. Unless it has been handed something, it will look again.
(define (make-ready! thread yields?)
  (when (eq? (thread-state thread) 'waiting)
    (stop-waiting! thread)
    (set-thread-state! thread 'ready)
    (queue! thread yields?)))

(define (queue! thread yields?)
  (let* ([scheduler (thread-scheduler thread)]
         [woken (scheduler-woken scheduler)]
         [yielded (scheduler-yielded scheduler)])
    (cond [(or (thread-group thread) (thread-escort thread))
           (fifo-add! (scheduler-ready scheduler) thread)]
          [else (when (and (null? woken) (null? yielded))
                  (fifo-add! (scheduler-ready scheduler) 'round))
                (if yields?
                    (set-scheduler-yielded! scheduler (cons thread yielded))
                    (set-scheduler-woken! scheduler (cons thread woken)))])))

;; The next thread in the queue, which may have ceased to be ready, or `#f`.
(define (take-ready! scheduler)
  (let ([round (scheduler-round scheduler)] [ready (scheduler-ready scheduler)])
    (cond [(pair? round) (set-scheduler-round! scheduler (cdr round)) (car round)]
          [(fifo-empty? ready) #f]
          [else (let ([next (fifo-take! ready)])
                  (if (eq? next 'round) (start-round! scheduler) next))])))

(define (start-round! scheduler)
  (let ([woken (scheduler-woken scheduler)] [yielded (scheduler-yielded scheduler)])
    (set-scheduler-round! scheduler (if (null? yielded) woken (append woken (reverse yielded))))
    (set-scheduler-woken! scheduler '())
    (set-scheduler-yielded! scheduler '())
    (take-ready! scheduler)))

;; Gives back their turns to the threads that a gate has held.
(define (open-gate! gate)
  (when gate (for-each (lambda (thread) (queue! thread #t)) (fifo-items gate))))

;; Has a waiting thread look again by that time.
(define (wake-by! thread time)
  (let ([timers (scheduler-timers (thread-scheduler thread))] [timer (thread-timer thread)])
    (unless (and timer (<= (timer-time timer) time))
      (when timer (remove-timer! timers timer))
      (set-thread-timer! thread (add-timer! timers time thread)))))

(define (hope! thread)
  (unless (thread-hopeful? thread)
    (let ([scheduler (thread-scheduler thread)])
      (set-thread-hopeful! thread #t)
      (set-scheduler-hopeful! scheduler (+ (scheduler-hopeful scheduler) 1)))))

;; Like `wake-by!`, for a time that is the very thing waited for.
(define (sleep-until! thread time)
  (hope! thread)
  (wake-by! thread time))

;; Has a waiting thread look again when the poller names the token, or soon if that is `#f`.
(define (watch! thread token)
  (let ([scheduler (thread-scheduler thread)])
    (cond [(not token) (sleep-until! thread (time-after 0.005))]
          [else (when (null? (thread-tokens thread))
                  (set-scheduler-watching! scheduler (+ (scheduler-watching scheduler) 1)))
                (set-thread-tokens! thread (cons token (thread-tokens thread)))
                (set-watchers! token (cons thread (watchers-of token)))
                ;; Only another thread can make a pipe in memory ready.
                (unless (negative? token) (hope! thread))])))

(define (unwatch! thread token)
  (let ([threads (watchers-of token)])
    (unless (null? threads) (set-watchers! token (remq thread threads)))))

(define (wake-watchers! token)
  (let ([threads (watchers-of token)])
    (unless (null? threads)
      (set-watchers! token '())
      (for-each (lambda (thread) (make-ready! thread #f)) (reverse threads)))))

;; A thread's place in a line. It can be in several, and the first to be used wins. `label` tells it
;; which that was, and `offer` is for whoever wakes it.
(define-record-type waiter (make-waiter thread turn label offer) waiter?
  [thread waiter-thread]
  [turn waiter-turn]
  [label waiter-label]
  [offer waiter-offer])

;; `slack` is how many more may join before the stale ones are swept out.
(define-record-type waiters (waiters-of line slack) waiters?
  [line waiters-line]
  [slack waiters-slack set-waiters-slack!])

(define (make-waiters) (waiters-of (make-fifo) 16))

(define (current? waiter) (eq? (waiter-turn waiter) (thread-turn (waiter-thread waiter))))

(define (enlist! waiters thread label offer)
  (set-waiters-slack! waiters (if (eq? (waiters-slack waiters) 0)
                                  (+ 16 (fifo-keep! (waiters-line waiters) current?))
                                  (- (waiters-slack waiters) 1)))
  (unless (thread-turn thread) (set-thread-turn! thread (box 'turn)))
  (fifo-add! (waiters-line waiters) (make-waiter thread (thread-turn thread) label offer)))

;; Takes the first waiter that can still be woken, or gives `#f`.
(define (next-waiter! waiters)
  (and (not (fifo-empty? (waiters-line waiters)))
       (let ([waiter (fifo-take! (waiters-line waiters))])
         (if (current? waiter) waiter (next-waiter! waiters)))))

(define (hand-over! thread outcome yields?)
  (set-thread-value! thread outcome)
  (make-ready! thread yields?))

(define (wake! waiter value)
  (hand-over! (waiter-thread waiter) (cons (waiter-label waiter) value) #f))

(define (thread-joiners thread)
  (unless (joiners-if-any thread) (set-thread-joiners! thread (make-waiters)))
  (joiners-if-any thread))

;; `results` is a box of them, or `#f` if it did not return.
(define (end-thread! thread results)
  (stop-waiting! thread)
  (set-thread-state! thread 'ended)
  (set-thread-value! thread results)
  (put-by! thread #f #f)
  (let ([group (or (thread-group thread) (thread-escort thread))])
    (when group
      (hash-remove! (group-members group) thread)
      (when (and (hash-empty? (group-members group)) (not (group-gate group)))
        (make-ready! (group-host group) #f))))
  (let wake-joiners ()
    (let ([joiner (and (joiners-if-any thread) (next-waiter! (joiners-if-any thread)))])
      (when joiner
        (wake! joiner thread)
        (wake-joiners)))))
