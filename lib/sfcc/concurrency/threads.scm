;;;; What can be done to any thread: yielding, joining, cancelling, killing and suspending.

#lang sfcc/base
(require sfcc/primitives sfcc/concurrency/scheduler sfcc/concurrency/state sfcc/data/checks
         sfcc/data/search sfcc/concurrency/queue)
(provide thread-yield thread-join thread-dead? thread-running? thread-cancel kill-thread
         thread-suspend thread-resume
         (internal-out wait-for let-others-run await-end cancel! kill! close-group!))

;; Waits, and then calls the procedure that comes first in the outcome with the value after it.
(define (wait-for try enlist suspends?)
  (let ([outcome (wait try enlist suspends?)])
    ((car outcome) (cdr outcome))))

(define (expect-thread who thread) (%check who thread? "a thread" thread))

;;; (thread-yield)
;;; Lets every other thread that is ready run first.
;;;   (with-threads (let ([n 0]) (fork (lambda () (set! n 1))) (thread-yield) n))  ; => 1
(define (thread-yield) (wait-for never go-to-back #t))

;; The same, as a wait that is no suspension.
(define (let-others-run) (wait-for never go-to-back #f))

(define (never) #f)

(define (go-to-back thread) (hand-over! thread (cons heed-again thread) #t))

(define (heed-again thread) (heed thread) (void))

(define (await-end thread suspends?)
  (wait-for (lambda () (and (thread-dead? thread) (cons values thread)))
            (lambda (joiner) (enlist! (thread-joiners thread) joiner values #f))
            suspends?))

;;; (thread-join thread)
;;; Waits for the thread to finish, and gives its values.
;;;   (with-threads (+ 1 (thread-join (fork (lambda () (thread-yield) 1)))))  ; => 2
(define (thread-join thread)
  (expect-thread 'thread-join thread)
  (await-end thread #t)
  (cond [(eq? (thread-cancelled thread) 'on-request)
         (%complain 'thread-join "the thread was cancelled, and so has no value")]
        [(thread-value thread) => (lambda (results) (unbox results))]))

;;; (thread-dead? thread)
;;; Whether the thread has ended.
(define (thread-dead? thread)
  (expect-thread 'thread-dead? thread)
  (eq? (thread-state thread) 'ended))

;;; (thread-running? thread)
;;; Whether the thread has not ended, and is not suspended.
(define (thread-running? thread) (not (or (thread-dead? thread) (thread-gate thread))))

(define (main? thread) (eq? thread (scheduler-main (thread-scheduler thread))))

;;; (thread-cancel thread)
;;; Makes the thread escape from wherever it stands, and waits until its guards have run.
;;;   (with-threads
;;;    (let* ([n 0] [t (fork (lambda () (on-finish (set! n 1) (sleep 60))))])
;;;      (thread-yield) (thread-cancel t) n))  ; => 1
(define (thread-cancel thread)
  (expect-thread 'thread-cancel thread)
  (when (main? thread) (%complain 'thread-cancel "the main thread can end only by `exit`"))
  (atomically (unless (thread-dead? thread) (cancel! thread 'on-request)))
  (void (await-end thread #f)))

(define (cancel! thread reason)
  (unless (thread-cancelled thread) (set-thread-cancelled! thread reason))
  (thread-resume thread)
  (cond [(eq? (thread-mode thread) 'start) (end-thread! thread #f)]
        [(eq? (thread-mode thread) 'discard) (void)]
        ;; A suspended member has left its frames already, and need not go back to leave again.
        [(and (eq? (thread-mode thread) 'resume) (not (%in-guard? (thread-next thread))))
         (put-by! thread 'discard (thread-next thread))
         (make-ready! thread #f)]
        [else (%cancel-at! (thread-cue thread) 0)
              (unless (eq? (thread-mode thread) 'resume) (make-ready! thread #f))]))

;;; (kill-thread thread)
;;; Ends the thread where it stands, and runs none of its guards. Their owner meets the obligations
;;; that it leaves open. To kill the main thread is to exit.
;;;   (let ([t (thread void)]) (kill-thread t) (thread-dead? t))  ; => #t
(define (kill-thread thread)
  (expect-thread 'kill-thread thread)
  (when (main? thread) (escape (%root-cue) 'exit 0))
  (atomically (kill! (list thread))))

;; Does not return if one of them is running, or hosts the one that is.
(define (kill! threads)
  (let ([running (current-thread)])
    (for-each (lambda (thread)
                (unless (thread-dead? thread)
                  (when (thread-hosted thread) (close-group! (thread-hosted thread)))
                  (end-thread! thread #f)))
              threads)
    (let outward ([thread running] [killed #f])
      (let ([killed (if (thread-dead? thread) thread killed)])
        (cond [(thread-group thread) => (lambda (group) (outward (group-host group) killed))]
              [killed (leave-for-good killed)])))))

;; Notes that a group is in no thread's continuation, so that its members cannot run.
(define (close-group! group)
  (unless (group-gate group)
    (set-group-gate! group (make-fifo))
    (set-thread-hosted! (group-host group) #f)
    (let ([scheduler (thread-scheduler (group-host group))])
      (set-scheduler-suspects! scheduler (remq group (scheduler-suspects scheduler)))
      (hash-remove! (scheduler-groups scheduler) group))))

;;; (thread-suspend thread)
;;; Keeps the thread from running, and from being handed anything, until `thread-resume`.
;;;   (let ([t (thread void)]) (thread-suspend t) (sleep 0) (thread-dead? t))  ; => #f
(define (thread-suspend thread)
  (when (thread-running? thread)
    (atomically (set-thread-gate! thread (make-fifo))
                (make-ready! thread #f))
    (when (eq? thread (current-thread)) (let-others-run))))

;;; (thread-resume thread [benefactor])
;;; Lets a suspended thread go on. Racket's second argument is accepted, and changes nothing.
(define (thread-resume thread [benefactor #f])
  (expect-thread 'thread-resume thread)
  (atomically (open-gate! (thread-gate thread))
              (set-thread-gate! thread #f)))
