;;;; Groups of threads, which end with the form that made them.

#lang sfcc/base
(require sfcc/primitives sfcc/concurrency/scheduler sfcc/concurrency/state sfcc/concurrency/threads
         sfcc/control/obligations sfcc/control/raising sfcc/control/resumption sfcc/data/checks
         sfcc/data/search)
(provide with-threads fork race concurrently
         (internal-out call-with-group start-member! enclosing-with-threads))

;;; (with-threads body ...)
;;; Runs the body as a thread, and waits for all the threads that it forks. An exception from any
;;; of them leaves the form. Threads that are left over, and can never go on, are discarded.
;;;   (with-threads (thread-join (fork (lambda () 42))))  ; => 42
(define-syntax-rule (with-threads body ...)
  (call-with-group "`with-threads`" #t (lambda (group) body ...)))

(define (call-with-group name suspends? procedure)
  (let* ([group (make-group name suspends?)]
         [body #f])
    (run-threads group (list (lambda ()
                               (set! body (current-thread))
                               (begin0 (procedure group) (set-group-lingering! group #t)))))
    (thread-join body)))

;;; (fork thunk)
;;; Makes a thread in the nearest `with-threads`, with the current fluids, queues it, and goes on.
;;;   (with-threads (let ([n 0]) (fork (lambda () (set! n 1))) n))  ; => 0
(define (fork thunk)
  (let ([maker (enclosing-with-threads)])
    (unless maker
      (%raise-exn 'exn:fail:contract:continuation
                  "fork: threads can be made only inside `with-threads`"))
    (%check-procedure 'fork thunk)
    (let ([marks (%inherited-marks (thread-cue maker) #f)])
      (start-member! (thread-group maker)
                     (if (null? marks) thunk (lambda () (%with-marks marks thunk)))))))

;; The member of the nearest `with-threads` that is running, or hosts what is, or `#f`.
(define (enclosing-with-threads)
  (let outward ([thread (current-thread)])
    (let ([group (thread-group thread)])
      (and group (if (group-suspends? group) thread (outward (group-host group)))))))

;;; (race expression ...)
;;; Evaluates each expression in a thread. The first to end gives the values or the exception, once
;;; the others have been cancelled.
;;;   (race (sleep 60) 'quick)  ; => quick
(define-syntax-rule (race first other ...)
  (run-race (list (lambda () first) (lambda () other) ...)))

(define (run-race thunks)
  (let ([group (make-group "`race`" #f)])
    (define ((entrant thunk))
      (let ([results (box (thunk))])
        (unless (group-lingering? group) (set-group-verdict! group results))))
    (let ([verdict (run-threads group (map entrant thunks))])
      (if verdict (unbox verdict) (%complain 'race "every one of its threads was cancelled")))))

;;; (concurrently expression ...)
;;; Evaluates each expression in a thread, and gives one value for each. An exception cancels the
;;; others, and leaves the form.
;;;   (concurrently (begin (sleep 0.001) 1) 2)  ; => 1 2
(define-syntax-rule (concurrently expression ...)
  (run-concurrently (list (lambda () expression) ...)))

(define (run-concurrently thunks)
  (let ([cells (map (lambda (_) (box (void))) thunks)])
    (define ((filling cell thunk)) (set-box! cell (only-value (call-with-values thunk list))))
    (run-threads (make-group "`concurrently`" #f) (map filling cells thunks))
    (apply values (map unbox cells))))

(define (only-value results)
  (if (= (length results) 1)
      (car results)
      (%raise-exn 'exn:fail:contract:arity
                  (format "concurrently: each expression must give one value, and one gave ~a"
                          (length results)))))

(define (add-member! group thunk)
  (let* ([scheduler (thread-scheduler (group-host group))]
         [thread (make-thread scheduler group (lambda (_) (box (thunk))))])
    (hash-set! (group-members group) thread #t)
    thread))

(define (start-member! group thunk)
  (atomically (let ([thread (add-member! group thunk)]) (make-ready! thread #f) thread)))

;; Runs the thunks as the group's first members, the first of them at once. Gives the verdict.
(define (run-threads group thunks)
  (define (start!)
    (when (pair? thunks)
      (let ([first (add-member! group (car thunks))])
        (set-thread-state! first 'ready)
        (set-scheduler-chosen! (thread-scheduler first) first))
      (for-each (lambda (thunk) (start-member! group thunk)) (cdr thunks))))
  (on-finish (wind-up! group)
    (host! group start!)
    (when (eq? (group-verdict group) 'deadlock)
      (error (format "deadlock: every thread is waiting, so ~a cannot finish" (group-name group))))
    (group-verdict group)))

;; Cancels the members that are left, and lets them run their guards.
(define (wind-up! group)
  (define (members) (hash-keys (group-members group)))
  (define (dismiss! thread)
    (cond [(thread-escort thread) (set-thread-escort! thread #f)
                                  (hash-remove! (group-members group) thread)]
          ;; Its frames were not put by, and so have gone with the form's.
          [(not (thread-mode thread)) (end-thread! thread #f)]
          [else (cancel! thread 'left-over)]))
  (unless (hash-empty? (group-members group))
    (set-group-lingering! group #t)
    (set-group-verdict! group #f)
    (on-finish (wind-up! group)
      (host! group (lambda () (for-each dismiss! (members))))
      ;; These wait in a guard, for something that can never come.
      (kill! (members)))))

;; Calls `prepare`, and then gives the members their turns until there are none, or a verdict.
(define (host! group prepare)
  (define host #f)
  (define ticket #f)
  (define (open!)
    (set! host (current-thread))
    (set! ticket #f)
    (open-group! group host))
  (define (close!)
    (close-group! group)
    (stop-waiting! host)
    (arrive! host)
    (set! ticket (list 'ticket))
    ticket)
  (define (reopen! saved cue)
    (unless (and saved (eq? saved ticket))
      (refuse-second-resumption (group-name group) cue
                                "put the choice outside the form, or wholly inside one thread"))
    (open!)
    ;; The host must look at the deadlines of its new place.
    (begin-waiting! host #f)
    (make-ready! host #f))
  (%soft-shield open!)
  (%on-suspension close! reopen!
                  (lambda () (with-continuation-mark place-key group (take-turns group prepare))))
  (%soft-shield close!)
  (set! ticket #f))

(define (open-group! group host)
  (let ([scheduler (thread-scheduler host)] [gate (group-gate group)])
    (when (and (group-host group) (not (eq? (thread-scheduler (group-host group)) scheduler)))
      (for-each (lambda (thread) (transfer! thread scheduler)) (hash-keys (group-members group))))
    (set-group-host! group host)
    (set-group-gate! group #f)
    (set-thread-hosted! host group)
    (hash-set! (scheduler-groups scheduler) group #t)
    (open-gate! gate)))

;; A group that has been dropped is wound up by another run of the machine.
(define (transfer! thread scheduler)
  (when (and (thread-group thread) (not (eq? (thread-state thread) 'running)))
    (stop-waiting! thread)
    (set-thread-scheduler! thread scheduler)
    (set-thread-state! thread 'waiting)
    (make-ready! thread #f)))

;; Gives one member its turn, and then the next. From the shield that chooses a member to the shield
;; that puts it by there are only primitives, so no cancellation finds it half way. It cannot run
;; inside them, as they would hold cancellation back from it.
(define (take-turns group prepare)
  (%soft-shield prepare)
  (let loop ()
    (let ([turn (atomically (next-turn! group))])
      (when turn
        (let* ([cue (vector-ref turn 0)]
               [next (vector-ref turn 1)]
               [outcome (if (vector-ref turn 2)
                            (%attach cue list next)
                            (%call-under cue list next (vector-ref turn 3)))])
          (atomically (note-outcome! group cue outcome))
          (loop))))))

;; How to go on with the member whose turn it is, or that hosts the one whose turn it is: its cue,
;; what to attach or call, which of those, and the argument. Gives `#f` once the group is done.
(define (next-turn! group)
  (let ([host (group-host group)])
    (cond [(or (group-verdict group) (hash-empty? (group-members group))) #f]
          [(eq? (thread-state host) 'running) (begin-waiting! host (heed host)) (next-turn! group)]
          [else
           (when (group-lingering? group) (suspect! group (thread-scheduler host)))
           (let ([next (next-thread! (thread-scheduler host) group)])
             (cond [(member-toward group next) => (lambda (thread) (turn-of group thread))]
                   [(eq? next host) (arrive! host) (next-turn! group)]
                   [else (step-aside host next) (next-turn! group)]))])))

(define (suspect! group scheduler)
  (let ([suspects (scheduler-suspects scheduler)])
    (unless (and (pair? suspects) (eq? (car suspects) group))
      (set-scheduler-suspects! scheduler (cons group (remq group suspects))))))

(define (turn-of group thread)
  (let ([cue (thread-cue thread)] [mode (thread-mode thread)] [next (thread-next thread)])
    (set-group-running! group thread)
    (put-by! thread #f #f)
    (when (thread-cancelled thread) (%look-for-deadlines!))
    (case mode
      [(attach) (vector cue next #t #f)]
      [(discard) (arrive! thread) (vector cue discard #f next)]
      [else (vector cue next #f (arrive! thread))])))

;; A member comes back with its frames, or a box of its results, or what `list` has made of a jump.
(define (note-outcome! group cue outcome)
  (let ([thread (group-running group)])
    (cond [(not (eq? cue (thread-cue thread)))
           (refuse-second-resumption (group-name group) #f
                                     "call a continuation only in the thread that captured it")]
          [(eq? (thread-state thread) 'ended) (void)]
          [(continuation? outcome) (put-by! thread 'attach outcome)]
          [(and (pair? outcome) (car outcome))
           (put-by! thread 'resume (car outcome))
           ((cadr outcome))
           (when (thread-cancelled thread) (cancel! thread #f))]
          [else (end-thread! thread (and (box? outcome) outcome))])))
