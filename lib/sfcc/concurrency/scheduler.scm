;;;; Cooperative threads, and the scheduler that gives each its turn.
;;;;
;;;; A thread waits by leaving a waiter wherever it may be woken from. The first to be used wins.
;;;; Each `with-threads` has a scheduler. The main program has one too, which runs while it waits.
;;;; That one goes in rounds, as Racket's does: first the threads that were made or woken during the
;;;; last round, newest first, and then those that yielded in it.

#lang sfcc/base
(require sfcc/primitives sfcc/concurrency/queue sfcc/control/exceptions sfcc/control/obligations
         sfcc/control/prompts sfcc/control/raising sfcc/data/checks sfcc/data/list-parts)
(provide with-threads fork thread? thread-yield thread-join current-thread thread-dead?
         thread-running? kill-thread
         (internal-out %start-thread %thread-joiners %thread-mailbox %wait %waiter-offer
                       %next-waiter! %wake! %wake-at!))

(define-record-type scheduler (scheduler-of ready woken yielded timers unfinished running)
  scheduler?
  [ready scheduler-ready]
  ;; The two parts of the next round, newest first.
  [woken scheduler-woken set-scheduler-woken!]
  [yielded scheduler-yielded set-scheduler-yielded!]
  ;; Pairs of a time and a waiter, earliest first.
  [timers scheduler-timers set-scheduler-timers!]
  ;; A table whose keys are the threads that have not ended, oldest first.
  [unfinished scheduler-unfinished]
  [running scheduler-running set-scheduler-running!])

(define (make-scheduler) (scheduler-of (%make-queue) '() '() '() (make-hasheq) #f))

;;; (thread? value)
;;; Whether the value is a thread.
(define-record-type (thread #:opaque) (thread-of scheduler next value turn joiners mailbox) thread?
  [scheduler thread-scheduler]
  ;; The procedure that goes on with it, or `running`, `done` or `discarded`.
  [next thread-next set-thread-next!]
  ;; What it is to be woken with, or its result.
  [value thread-value set-thread-value!]
  ;; How often it has been woken. A waiter from an earlier turn is stale.
  [turn thread-turn set-thread-turn!]
  [joiners %thread-joiners]
  ;; A queue of messages, and one of waiters for them.
  [mailbox %thread-mailbox])

(define (make-thread scheduler next)
  (thread-of scheduler next #f 0 (%make-queue) (cons (%make-queue) (%make-queue))))

;; The thread goes on with `(finish value)` when it is woken. `offer` is for whoever wakes it.
(define-record-type waiter (make-waiter thread turn offer finish) waiter?
  [thread waiter-thread]
  [turn waiter-turn]
  [offer %waiter-offer]
  [finish waiter-finish])

;; The key of a mark. A parameter would be hidden by `call-with-parameterization`.
(define scheduler-key (make-continuation-mark-key 'scheduler))

(define (current-scheduler) (continuation-mark-set-first #f scheduler-key #f (%root-cue)))

(define main-scheduler (make-scheduler))
(define main-thread (make-thread main-scheduler 'running))

(define scheduling (new-cue 'threads "only a thread inside `with-threads` can yield or wait"))

;;; (current-thread)
;;; The thread that is running.
(define (current-thread)
  (if (current-scheduler) (scheduler-running (current-scheduler)) main-thread))

;; Stops the running thread, and calls `(enlist waiter)`, where `(waiter offer finish)` makes one.
(define (%wait enlist)
  (define (enlist-for thread)
    (enlist (lambda (offer finish) (make-waiter thread (thread-turn thread) offer finish))))
  ((if (current-scheduler) (abort scheduling enlist-for) (wait-in-main enlist-for))))

(define (wait-in-main enlist-for)
  (enlist-for main-thread)
  (on-finish (end-turn! main-thread)
    (let loop ()
      (let ([thread (next-ready! main-scheduler)])
        (cond [(eq? thread main-thread) (thread-value thread)]
              [thread (run thread) (loop)]
              [(not (scheduler-running main-scheduler)) (abort scheduling void)]
              [else (error "deadlock: every thread is waiting, and so is the main program")])))))

(define (end-turn! thread) (set-thread-turn! thread (+ (thread-turn thread) 1)))

(define (stale? waiter) (not (= (waiter-turn waiter) (thread-turn (waiter-thread waiter)))))

;; Takes the first waiter in the queue that can still be woken, or gives `#f`.
(define (%next-waiter! queue)
  (and (not (%queue-empty? queue))
       (let ([waiter (%dequeue! queue)])
         (if (stale? waiter) (%next-waiter! queue) waiter))))

(define (%wake! waiter value [yields? #f])
  (let ([thread (waiter-thread waiter)])
    (end-turn! thread)
    (set-thread-value! thread (lambda () ((waiter-finish waiter) value)))
    (make-ready! thread yields?)))

(define (make-ready! thread yields?)
  (let ([scheduler (thread-scheduler thread)]
        [waiter (make-waiter thread (thread-turn thread) #f #f)])
    (cond [(not (eq? scheduler main-scheduler)) (%enqueue! (scheduler-ready scheduler) waiter)]
          [yields? (set-scheduler-yielded! scheduler (cons waiter (scheduler-yielded scheduler)))]
          [else (set-scheduler-woken! scheduler (cons waiter (scheduler-woken scheduler)))])))

;; Queues the next round, and says whether anyone is in it.
(define (start-round! scheduler)
  (let ([waiters (append (scheduler-woken scheduler) (reverse (scheduler-yielded scheduler)))])
    (set-scheduler-woken! scheduler '())
    (set-scheduler-yielded! scheduler '())
    (for-each (lambda (waiter) (%enqueue! (scheduler-ready scheduler) waiter)) waiters)
    (pair? waiters)))

;; `time` is as `current-inexact-milliseconds` gives it.
(define (%wake-at! waiter time)
  (let ([scheduler (thread-scheduler (waiter-thread waiter))])
    (receive (earlier later) (span (lambda (timer) (<= (car timer) time))
                                   (scheduler-timers scheduler))
      (set-scheduler-timers! scheduler (append earlier (cons (cons time waiter) later))))))

;; Wakes those whose time has come, and gives the milliseconds until the next one's, or `#f`.
(define (ring-timers! scheduler)
  (and (pair? (scheduler-timers scheduler))
       (let* ([timer (car (scheduler-timers scheduler))]
              [left (- (car timer) (current-inexact-milliseconds))])
         (cond [(and (> left 0) (not (stale? (cdr timer)))) left]
               [else (set-scheduler-timers! scheduler (cdr (scheduler-timers scheduler)))
                     (unless (stale? (cdr timer)) (%wake! (cdr timer) (void)))
                     (ring-timers! scheduler)]))))

;; The thread whose turn it is, or `#f` if none will ever be ready.
(define (next-ready! scheduler)
  (let ([left (ring-timers! scheduler)])
    (cond [(%next-waiter! (scheduler-ready scheduler)) => waiter-thread]
          [(start-round! scheduler) (next-ready! scheduler)]
          [left (%nap (exact-ceiling (* 1000 (min left 1000)))) (next-ready! scheduler)]
          [else #f])))

(define (run thread)
  (let ([next (thread-next thread)] [scheduler (thread-scheduler thread)])
    (define (suspended k enlist-for)
      (set-thread-next! thread k)
      (enlist-for thread))
    (set-thread-next! thread 'running)
    (set-scheduler-running! scheduler thread)
    (with-continuation-mark scheduler-key scheduler
      (handle scheduling suspended (next (thread-value thread))))))

;;; (with-threads body ...)
;;; Runs the body as a thread, and waits for all the threads that it forks. An exception from any
;;; of them leaves the form. Threads that are left over are discarded.
;;;   (with-threads (thread-join (fork (lambda () 42))))  ; => 42
(define-syntax-rule (with-threads body ...) (run-threads (lambda () body ...)))

(define (run-threads thunk)
  (define scheduler (make-scheduler))
  (on-finish (discard-all (hash-keys (scheduler-unfinished scheduler)))
    (let ([main (start scheduler thunk)])
      (let loop ()
        (cond [(next-ready! scheduler) => (lambda (thread) (run thread) (loop))]
              [(thread-dead? main) (thread-value main)]
              [else
               (error "deadlock: every thread is waiting, so `with-threads` cannot finish")])))))

(define (discard-all threads)
  (unless (null? threads)
    (on-finish (discard-all (cdr threads))
      (let ([next (thread-next (car threads))])
        (end! (car threads) 'discarded (void))
        (when (continuation? next) (discard next))))))

(define (end! thread state result)
  (end-turn! thread)
  (set-thread-next! thread state)
  (set-thread-value! thread result)
  (hash-remove! (scheduler-unfinished (thread-scheduler thread)) thread)
  (let loop ()
    (cond [(%next-waiter! (%thread-joiners thread))
           => (lambda (joiner) (%wake! joiner result) (loop))])))

(define (%start-thread thunk) (start (or (current-scheduler) main-scheduler) thunk))

(define (start scheduler thunk)
  (define thread (make-thread scheduler (lambda (_) (end! thread 'done (thunk)))))
  (hash-set! (scheduler-unfinished scheduler) thread #t)
  (make-ready! thread #f)
  thread)

;;; (fork thunk)
;;; Makes a thread that calls the thunk, queues it, and goes on.
;;;   (with-threads (let ([n 0]) (fork (lambda () (set! n 1))) n))  ; => 0
(define (fork thunk)
  (unless (current-scheduler)
    (%raise-exn 'exn:fail:contract:continuation
                "fork: threads can be made only inside `with-threads`"))
  (%check-procedure 'fork thunk)
  (%start-thread thunk))

;;; (thread-yield)
;;; Lets every other thread that is ready run first.
;;;   (with-threads (let ([n 0]) (fork (lambda () (set! n 1))) (thread-yield) n))  ; => 1
(define (thread-yield) (%wait (lambda (waiter) (%wake! (waiter #f values) (void) #t))))

;;; (thread-join thread)
;;; Waits for the thread to finish, and gives its value.
;;;   (with-threads (+ 1 (thread-join (fork (lambda () (thread-yield) 1)))))  ; => 2
(define (thread-join thread)
  (%check 'thread-join thread? "a thread" thread)
  (if (thread-dead? thread)
      (thread-value thread)
      (%wait (lambda (waiter) (%enqueue! (%thread-joiners thread) (waiter #f values))))))

;;; (thread-dead? thread)
;;; Whether the thread has ended.
(define (thread-dead? thread) (and (memq (thread-next thread) '(done discarded)) #t))

;;; (thread-running? thread)
;;; Whether the thread has yet to end.
(define (thread-running? thread) (not (thread-dead? thread)))

;;; (kill-thread thread)
;;; Discards the thread, which runs its abandon guards. To kill the main program is to exit.
;;;   (let ([t (thread void)]) (kill-thread t) (thread-dead? t))  ; => #t
(define (kill-thread thread)
  (%check 'kill-thread thread? "a thread" thread)
  (cond [(thread-dead? thread) (void)]
        [(eq? thread main-thread) (exit)]
        [(eq? thread (current-thread)) (%wait (lambda (_) (discard-all (list thread))))]
        [else (discard-all (list thread))]))
