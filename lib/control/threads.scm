;;;; Cooperative threads, and channels on which they meet.

(provide with-threads fork thread? thread-yield thread-join
         make-channel channel? channel-put channel-get)

(define-record-type scheduler (make-scheduler ready unfinished) scheduler?
  [ready scheduler-ready]
  ;; A table whose keys are the threads that have not returned, oldest first.
  [unfinished scheduler-unfinished])

;;; (thread? value)
;;; Whether `fork` made the value.
(define-record-type (thread #:opaque) (make-thread scheduler next value joiners) thread?
  [scheduler thread-scheduler]
  ;; The procedure that goes on with it, or `running`, `done` or `discarded`.
  [next thread-next set-thread-next!]
  ;; What it is to be woken with, or what it offers on a channel, or its result.
  [value thread-value set-thread-value!]
  [joiners thread-joiners])

(define current-scheduler (make-parameter #f))

(define scheduling (new-cue 'threads "only a thread inside `with-threads` can yield or wait"))

;; Suspends the running thread, and calls `(register thread)` so that it can be woken.
(define (park register) (abort scheduling register))

(define (wake! thread value)
  (set-thread-value! thread value)
  (%enqueue! (scheduler-ready (thread-scheduler thread)) thread))

;; The first thread in the queue that can still be woken, or `#f`.
(define (next-waiting! queue)
  (and (not (%queue-empty? queue))
       (let ([thread (%dequeue! queue)])
         (if (eq? (thread-next thread) 'discarded) (next-waiting! queue) thread))))

;;; (with-threads body ...)
;;; Runs the body as a thread, and waits for all the threads that it forks. An exception from any
;;; of them leaves the form. Threads that are left over are discarded.
;;;   (with-threads (thread-join (fork (lambda () 42))))  ; => 42
(define-syntax-rule (with-threads body ...) (run-threads (lambda () body ...)))

(define (run-threads thunk)
  (define scheduler (make-scheduler (%make-queue) (make-hasheq)))
  (parameterize ([current-scheduler scheduler])
    (on-finish (discard-all (hash-keys (scheduler-unfinished scheduler)))
      (let ([main (fork thunk)])
        (let loop ()
          (cond [(next-waiting! (scheduler-ready scheduler))
                 => (lambda (thread) (run thread) (loop))]
                [(eq? (thread-next main) 'done) (thread-value main)]
                [else
                 (error "deadlock: every thread is waiting, so `with-threads` cannot finish")]))))))

(define (run thread)
  (let ([next (thread-next thread)])
    (set-thread-next! thread 'running)
    (handle scheduling (lambda (k register) (set-thread-next! thread k) (register thread))
      (next (thread-value thread)))))

(define (discard-all threads)
  (unless (null? threads)
    (let ([next (thread-next (car threads))])
      (set-thread-next! (car threads) 'discarded)
      (on-finish (discard-all (cdr threads))
        (when (continuation? next) (discard next))))))

;;; (fork thunk)
;;; Makes a thread that calls the thunk, queues it, and goes on.
;;;   (with-threads (let ([n 0]) (fork (lambda () (set! n 1))) n))  ; => 0
(define (fork thunk)
  (define scheduler
    (or (current-scheduler)
        (%raise-exn 'exn:fail:contract:continuation
                    "fork: threads can be made only inside `with-threads`")))
  (define (start _)
    (let ([result (thunk)])
      (set-thread-value! thread result)
      (set-thread-next! thread 'done)
      (hash-remove! (scheduler-unfinished scheduler) thread)
      (let loop ()
        (cond [(next-waiting! (thread-joiners thread))
               => (lambda (joiner) (wake! joiner result) (loop))]))))
  (define thread (make-thread scheduler start #f (%make-queue)))
  (%check-procedure 'fork thunk)
  (hash-set! (scheduler-unfinished scheduler) thread #t)
  (wake! thread (void))
  thread)

;;; (thread-yield)
;;; Lets every other thread that is ready run first.
;;;   (with-threads (let ([n 0]) (fork (lambda () (set! n 1))) (thread-yield) n))  ; => 1
(define (thread-yield) (park (lambda (thread) (wake! thread (void)))))

;;; (thread-join thread)
;;; Waits for the thread to finish, and gives its value.
;;;   (with-threads (+ 1 (thread-join (fork (lambda () (thread-yield) 1)))))  ; => 2
(define (thread-join thread)
  (cond [(not (thread? thread)) (%wrong-type 'thread-join "a thread" thread)]
        [(eq? (thread-next thread) 'done) (thread-value thread)]
        [else (park (lambda (joiner) (%enqueue! (thread-joiners thread) joiner)))]))

;;; (channel? value)
;;; Whether the value is a channel.
(define-record-type (channel #:opaque) (channel-of putters getters) channel?
  [putters channel-putters]
  [getters channel-getters])

;;; (make-channel)
;;; A place where a thread that puts meets one that gets. Whoever arrives second goes on.
;;;   (let ([c (make-channel)])
;;;     (with-threads (fork (lambda () (channel-put c 1))) (channel-get c)))  ; => 1
(define (make-channel) (channel-of (%make-queue) (%make-queue)))

;;; (channel-put channel value)
;;; Hands the value to a thread that gets from the channel, waiting for one if need be.
;;;   (let ([c (make-channel)])
;;;     (with-threads (fork (lambda () (channel-get c))) (channel-put c 1) 'sent))  ; => sent
(define (channel-put channel value)
  (cond [(not (channel? channel)) (%wrong-type 'channel-put "a channel" channel)]
        [(next-waiting! (channel-getters channel)) => (lambda (getter) (wake! getter value))]
        [else (park (lambda (putter)
                      (set-thread-value! putter value)
                      (%enqueue! (channel-putters channel) putter)))]))

;;; (channel-get channel)
;;; Takes a value from a thread that puts on the channel, waiting for one if need be.
;;;   (let ([c (make-channel)])
;;;     (with-threads (fork (lambda () (channel-put c 2))) (- (channel-get c))))  ; => -2
(define (channel-get channel)
  (cond [(not (channel? channel)) (%wrong-type 'channel-get "a channel" channel)]
        [(next-waiting! (channel-putters channel))
         => (lambda (putter) (begin0 (thread-value putter) (wake! putter (void))))]
        [else (park (lambda (getter) (%enqueue! (channel-getters channel) getter)))]))
