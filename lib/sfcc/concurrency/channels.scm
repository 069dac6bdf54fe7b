;;;; The places where threads meet: channels, semaphores and mailboxes.

#lang sfcc/base
(require sfcc/primitives sfcc/concurrency/events sfcc/concurrency/scheduler sfcc/concurrency/state
         sfcc/concurrency/threads sfcc/control/obligations sfcc/data/checks sfcc/concurrency/queue)
(provide make-channel channel? channel-put channel-get channel-try-get channel-put-evt
         make-semaphore semaphore? semaphore-post semaphore-wait semaphore-try-wait?
         semaphore-peek-evt call-with-semaphore thread-send thread-receive thread-try-receive
         thread-receive-evt make-async-channel async-channel? async-channel-put async-channel-get
         async-channel-try-get)

(define (as-event view) (list (cons 'event view)))

;;; (channel? value)
;;; Whether the value is a channel.
(define-record-type (channel #:properties (as-event (lambda (it) (getting it))))
  (channel-of putters getters) channel?
  [putters channel-putters]
  [getters channel-getters])

;;; (make-channel)
;;; A place where a thread that puts meets one that gets. Whoever arrives second goes on.
;;;   (let ([c (make-channel)])
;;;     (with-threads (fork (lambda () (channel-put c 1))) (channel-get c)))  ; => 1
(define (make-channel) (channel-of (make-waiters) (make-waiters)))

;; Wakes the first of the waiters with the value, and gives a pair of `label` and what it offered.
(define (meet! waiters value label)
  (let ([waiter (next-waiter! waiters)])
    (and waiter (begin (wake! waiter value) (cons label (waiter-offer waiter))))))

(define (meeting others own offer)
  (make-event (lambda () (let ([met (meet! others offer #f)]) (and met (list (cdr met)))))
              (lambda (thread label) (enlist! own thread label offer))))

(define (wait-to-meet others own offer)
  (let ([outcome (atomically (or (meet! others offer #f)
                                 (block (lambda () (meet! others offer #f))
                                        (lambda (thread) (enlist! own thread #f offer))
                                        #t)))])
    ;; Only a deadlock comes with a procedure.
    (if (car outcome) ((car outcome) (cdr outcome)) (cdr outcome))))

(define (getting channel) (meeting (channel-putters channel) (channel-getters channel) (void)))

;;; (channel-put-evt channel value)
;;; An event that hands the value to a thread that gets from the channel.
(define (channel-put-evt channel value)
  (%check 'channel-put-evt channel? "a channel" channel)
  (meeting (channel-getters channel) (channel-putters channel) value))

;;; (channel-put channel value)
;;; Hands the value to a thread that gets from the channel, waiting for one if need be.
;;;   (let ([c (make-channel)])
;;;     (with-threads (fork (lambda () (channel-get c))) (channel-put c 1) 'sent))  ; => sent
(define (channel-put channel value)
  (unless (channel? channel) (%wrong-type 'channel-put "a channel" channel))
  (wait-to-meet (channel-getters channel) (channel-putters channel) value))

;;; (channel-get channel)
;;; Takes a value from a thread that puts on the channel, waiting for one if need be.
;;;   (let ([c (make-channel)])
;;;     (with-threads (fork (lambda () (channel-put c 2))) (- (channel-get c))))  ; => -2
(define (channel-get channel)
  (unless (channel? channel) (%wrong-type 'channel-get "a channel" channel))
  (wait-to-meet (channel-putters channel) (channel-getters channel) (void)))

;;; (channel-try-get channel)
;;; Like `channel-get`, but gives `#f` instead of waiting.
(define (channel-try-get channel)
  (%check 'channel-try-get channel? "a channel" channel)
  (sync/timeout 0 channel))

;;; (semaphore? value)
;;; Whether the value is a semaphore.
(define-record-type (semaphore #:properties (as-event (lambda (it) (lowering it))))
  (semaphore-of count waiters) semaphore?
  [count semaphore-count set-semaphore-count!]
  ;; A waiter's offer says whether it takes one from the count, or only looks.
  [waiters semaphore-waiters])

;;; (make-semaphore [count])
;;; A counter, from 0, that a thread waits to take one from.
;;;   (semaphore-try-wait? (make-semaphore 1))  ; => #t
(define (make-semaphore [count 0])
  (semaphore-of (%check-count 'make-semaphore count) (make-waiters)))

(define (lower! semaphore)
  (and (> (semaphore-count semaphore) 0)
       (begin (set-semaphore-count! semaphore (- (semaphore-count semaphore) 1)) #t)))

(define (lowering semaphore)
  (make-event (lambda () (and (lower! semaphore) (list semaphore)))
              (lambda (thread label) (enlist! (semaphore-waiters semaphore) thread label #t))))

;;; (semaphore-peek-evt semaphore)
;;; An event that is ready when the count is above zero, and leaves it so.
(define (semaphore-peek-evt semaphore)
  (%check 'semaphore-peek-evt semaphore? "a semaphore" semaphore)
  (letrec ([event (handle-evt
                   (make-event (lambda () (and (> (semaphore-count semaphore) 0) '(#t)))
                               (lambda (thread label)
                                 (enlist! (semaphore-waiters semaphore) thread label #f)))
                   (lambda (_) event))])
    event))

;;; (semaphore-post semaphore)
;;; Adds one to the count, or lets the first waiting thread go on.
(define (semaphore-post semaphore)
  (%check 'semaphore-post semaphore? "a semaphore" semaphore)
  (atomically
   (let offer ()
     (let ([met (meet! (semaphore-waiters semaphore) semaphore #f)])
       (cond [(not met) (set-semaphore-count! semaphore (+ (semaphore-count semaphore) 1))]
             [(not (cdr met)) (offer)])))))

;;; (semaphore-wait semaphore)
;;; Takes one from the count, waiting while that is zero.
(define (semaphore-wait semaphore)
  (%check 'semaphore-wait semaphore? "a semaphore" semaphore)
  (wait-for (lambda () (and (lower! semaphore) (cons void #f)))
            (lambda (thread) (enlist! (semaphore-waiters semaphore) thread void #t))
            #f))

;;; (semaphore-try-wait? semaphore)
;;; Takes one from the count unless it is zero, and says whether it did.
(define (semaphore-try-wait? semaphore)
  (%check 'semaphore-try-wait? semaphore? "a semaphore" semaphore)
  (and (sync/timeout 0 semaphore) #t))

;;; (call-with-semaphore semaphore procedure [on-busy] argument ...)
;;; Calls the procedure while holding the semaphore. Calls `on-busy` instead of waiting.
;;;   (call-with-semaphore (make-semaphore 1) + #f 1 2)  ; => 3
(define (call-with-semaphore semaphore procedure [on-busy #f] . arguments)
  (if (atomically (if on-busy (semaphore-try-wait? semaphore) (semaphore-wait semaphore)))
      (on-finish (semaphore-post semaphore) (apply procedure arguments))
      (on-busy)))

;;; (async-channel? value)
;;; Whether the value is a channel with a buffer.
(define-record-type (async-channel #:properties (as-event (lambda (it) (emptying it))))
  (async-channel-of items getters vacant) async-channel?
  [items items]
  [getters getters]
  ;; A semaphore that counts the free places, if those are limited.
  [vacant vacant])

;;; (make-async-channel [limit])
;;; A channel that holds what is put on it. A put waits only if there are `limit` items already.
;;;   (let ([c (make-async-channel)]) (async-channel-put c 1) (async-channel-get c))  ; => 1
(define (make-async-channel [limit #f])
  (async-channel-of (make-fifo) (make-waiters) (and limit (make-semaphore limit))))

(define (vacate! channel) (when (vacant channel) (semaphore-post (vacant channel))))

(define (emptying channel)
  (make-event (lambda ()
                (and (not (fifo-empty? (items channel)))
                     (begin (vacate! channel) (list (fifo-take! (items channel))))))
              (lambda (thread label) (enlist! (getters channel) thread label #f))))

;;; (async-channel-put channel value)
;;; Adds the value to the channel's buffer.
(define (async-channel-put channel value)
  (%check 'async-channel-put async-channel? "an async-channel" channel)
  (atomically
   (when (vacant channel) (semaphore-wait (vacant channel)))
   (if (meet! (getters channel) value #f) (vacate! channel) (fifo-add! (items channel) value))
   (void)))

;;; (async-channel-get channel)
;;; Takes the oldest value from the channel's buffer, waiting for one if need be.
(define (async-channel-get channel)
  (%check 'async-channel-get async-channel? "an async-channel" channel)
  (sync channel))

;;; (async-channel-try-get channel)
;;; Like `async-channel-get`, but gives `#f` instead of waiting.
(define (async-channel-try-get channel)
  (%check 'async-channel-try-get async-channel? "an async-channel" channel)
  (sync/timeout 0 channel))

;; A pair of a queue of the thread's messages, and the waiters for them.
(define (mailbox-of thread)
  (unless (thread-mailbox thread) (set-thread-mailbox! thread (cons (make-fifo) (make-waiters))))
  (thread-mailbox thread))

;;; (thread-send thread value [on-dead])
;;; Adds the value to the thread's mailbox. If the thread has ended it calls `on-dead`, or gives
;;; `#f` if that is `#f`.
(define (thread-send thread value
                     [on-dead (lambda () (%complain 'thread-send "target thread is not running"))])
  (%check 'thread-send thread? "a thread" thread)
  (if (thread-dead? thread)
      (and on-dead (on-dead))
      (atomically (fifo-add! (car (mailbox-of thread)) value)
                  (void (meet! (cdr (mailbox-of thread)) #t #f)))))

;;; (thread-receive-evt)
;;; An event that is ready when the waiting thread has a message.
(define (thread-receive-evt) has-mail)

(define has-mail
  (make-event (lambda () (and (not (fifo-empty? (car (mailbox-of (current-thread))))) '(#t)))
              (lambda (thread label) (enlist! (cdr (mailbox-of thread)) thread label #f))))

;;; (thread-receive)
;;; Takes the oldest message of the running thread, waiting for one if need be.
;;;   (begin (thread-send (current-thread) 'note) (thread-receive))  ; => note
(define (thread-receive)
  (atomically (sync has-mail)
              (fifo-take! (car (mailbox-of (current-thread))))))

;;; (thread-try-receive)
;;; Like `thread-receive`, but gives `#f` instead of waiting.
(define (thread-try-receive)
  (and (sync/timeout 0 has-mail) (thread-receive)))
