;;;; The places where threads meet: channels, semaphores and mailboxes.

#lang sfcc/base
(require sfcc/primitives sfcc/concurrency/events sfcc/concurrency/queue sfcc/concurrency/scheduler
         sfcc/control/obligations sfcc/data/checks)
(provide make-channel channel? channel-put channel-get channel-try-get channel-put-evt
         make-semaphore semaphore? semaphore-post semaphore-wait semaphore-try-wait?
         call-with-semaphore thread-send thread-receive thread-try-receive thread-receive-evt
         make-async-channel async-channel? async-channel-put async-channel-get async-channel-try-get
         (internal-out %event-of))

;; The event that a channel or semaphore stands for, or `#f`.
(define (%event-of value)
  (cond [(channel? value) (getting value)]
        [(semaphore? value) (lowering value)]
        [(async-channel? value) (handle-evt (filled value) (lambda (_) (take-item! value)))]
        [else #f]))

(define ((enlisting-in queue offer) waiter) (%enqueue! queue (waiter offer)))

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

(define (getting channel)
  (%make-event (lambda ()
                 (and-let* ([putter (%next-waiter! (channel-putters channel))])
                   (%wake! putter (void))
                   (list (%waiter-offer putter))))
               (enlisting-in (channel-getters channel) #f)))

;;; (channel-put-evt channel value)
;;; An event that hands the value to a thread that gets from the channel.
(define (channel-put-evt channel value)
  (%check 'channel-put-evt channel? "a channel" channel)
  (%make-event (lambda ()
                 (and-let* ([getter (%next-waiter! (channel-getters channel))])
                   (%wake! getter value)
                   (list (void))))
               (enlisting-in (channel-putters channel) value)))

;;; (channel-put channel value)
;;; Hands the value to a thread that gets from the channel, waiting for one if need be.
;;;   (let ([c (make-channel)])
;;;     (with-threads (fork (lambda () (channel-get c))) (channel-put c 1) 'sent))  ; => sent
(define (channel-put channel value)
  (%check 'channel-put channel? "a channel" channel)
  (%wait-for (channel-put-evt channel value)))

;;; (channel-get channel)
;;; Takes a value from a thread that puts on the channel, waiting for one if need be.
;;;   (let ([c (make-channel)])
;;;     (with-threads (fork (lambda () (channel-put c 2))) (- (channel-get c))))  ; => -2
(define (channel-get channel)
  (%check 'channel-get channel? "a channel" channel)
  (%wait-for (getting channel)))

;;; (channel-try-get channel)
;;; Like `channel-get`, but gives `#f` instead of waiting.
(define (channel-try-get channel)
  (%check 'channel-try-get channel? "a channel" channel)
  (sync/timeout 0 channel))

;;; (semaphore? value)
;;; Whether the value is a semaphore.
(define-record-type (semaphore #:opaque) (semaphore-of count waiters) semaphore?
  [count semaphore-count set-semaphore-count!]
  [waiters semaphore-waiters])

;;; (make-semaphore [count])
;;; A counter, from 0, that a thread waits to take one from.
;;;   (semaphore-try-wait? (make-semaphore 1))  ; => #t
(define (make-semaphore [count 0])
  (semaphore-of (%check-count 'make-semaphore count) (%make-queue)))

(define (lowering semaphore)
  (%make-event (lambda ()
                 (and (> (semaphore-count semaphore) 0)
                      (begin (set-semaphore-count! semaphore (- (semaphore-count semaphore) 1))
                             (list semaphore))))
               (enlisting-in (semaphore-waiters semaphore) #f)))

;;; (semaphore-post semaphore)
;;; Adds one to the count, or lets the first waiting thread go on.
(define (semaphore-post semaphore)
  (%check 'semaphore-post semaphore? "a semaphore" semaphore)
  (cond [(%next-waiter! (semaphore-waiters semaphore))
         => (lambda (waiter) (%wake! waiter semaphore))]
        [else (set-semaphore-count! semaphore (+ (semaphore-count semaphore) 1))]))

;;; (semaphore-wait semaphore)
;;; Takes one from the count, waiting while that is zero.
(define (semaphore-wait semaphore)
  (%check 'semaphore-wait semaphore? "a semaphore" semaphore)
  (void (%wait-for (lowering semaphore))))

;;; (semaphore-try-wait? semaphore)
;;; Takes one from the count unless it is zero, and says whether it did.
(define (semaphore-try-wait? semaphore)
  (%check 'semaphore-try-wait? semaphore? "a semaphore" semaphore)
  (and (sync/timeout 0 semaphore) #t))

;;; (call-with-semaphore semaphore procedure [on-busy] argument ...)
;;; Calls the procedure while holding the semaphore. Calls `on-busy` instead of waiting.
;;;   (call-with-semaphore (make-semaphore 1) + #f 1 2)  ; => 3
(define (call-with-semaphore semaphore procedure [on-busy #f] . arguments)
  (if (if on-busy (semaphore-try-wait? semaphore) (semaphore-wait semaphore))
      (on-finish (semaphore-post semaphore) (apply procedure arguments))
      (on-busy)))

;;; (async-channel? value)
;;; Whether the value is a channel with a buffer.
(define-record-type (async-channel #:opaque) (async-channel-of items filled vacant) async-channel?
  [items items]
  ;; Semaphores that count the items, and the free places if those are limited.
  [filled filled]
  [vacant vacant])

;;; (make-async-channel [limit])
;;; A channel that holds what is put on it. A put waits only if there are `limit` items already.
;;;   (let ([c (make-async-channel)]) (async-channel-put c 1) (async-channel-get c))  ; => 1
(define (make-async-channel [limit #f])
  (async-channel-of (%make-queue) (make-semaphore) (and limit (make-semaphore limit))))

(define (take-item! channel)
  (when (vacant channel) (semaphore-post (vacant channel)))
  (%dequeue! (items channel)))

;;; (async-channel-put channel value)
;;; Adds the value to the channel's buffer.
(define (async-channel-put channel value)
  (%check 'async-channel-put async-channel? "an async-channel" channel)
  (when (vacant channel) (semaphore-wait (vacant channel)))
  (%enqueue! (items channel) value)
  (semaphore-post (filled channel)))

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

(define (messages thread) (car (%thread-mailbox thread)))
(define (readers thread) (cdr (%thread-mailbox thread)))

;;; (thread-send thread value [on-dead])
;;; Adds the value to the thread's mailbox. If the thread has ended it calls `on-dead`, or gives
;;; `#f` if that is `#f`.
(define (thread-send thread value
                     [on-dead (lambda () (%complain 'thread-send "target thread is not running"))])
  (%check 'thread-send thread? "a thread" thread)
  (cond [(thread-dead? thread) (and on-dead (on-dead))]
        [else (%enqueue! (messages thread) value)
              (cond [(%next-waiter! (readers thread)) => (lambda (reader) (%wake! reader #t))])]))

;;; (thread-receive-evt)
;;; An event that is ready when the waiting thread has a message.
(define (thread-receive-evt)
  (guard-evt
   (lambda ()
     (let ([thread (current-thread)])
       (%make-event (lambda () (and (not (%queue-empty? (messages thread))) '(#t)))
                    (enlisting-in (readers thread) #f))))))

;;; (thread-receive)
;;; Takes the oldest message of the running thread, waiting for one if need be.
;;;   (begin (thread-send (current-thread) 'note) (thread-receive))  ; => note
(define (thread-receive)
  (sync (thread-receive-evt))
  (%dequeue! (messages (current-thread))))

;;; (thread-try-receive)
;;; Like `thread-receive`, but gives `#f` instead of waiting.
(define (thread-try-receive)
  (and (sync/timeout 0 (thread-receive-evt)) (thread-receive)))
