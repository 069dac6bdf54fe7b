;;;; Racket's threads, which need no `with-threads` and keep their errors and parameters apart.

#lang sfcc/base
(require sfcc/primitives sfcc/concurrency/custodians sfcc/concurrency/groups
         sfcc/concurrency/scheduler sfcc/concurrency/state sfcc/concurrency/threads
         sfcc/control/exceptions sfcc/control/fluids sfcc/control/prompts sfcc/data/checks
         sfcc/data/ports sfcc/data/tables sfcc/data/weakness)
(provide thread thread-wait make-thread-cell thread-cell? thread-cell-ref thread-cell-set! future
         future? touch would-be-future processor-count (internal-out report-error))

;;; (thread thunk)
;;; Makes a thread that calls the thunk, with a copy of the current parameters. An error ends only
;;; that thread. It runs when the others wait, and a `with-threads` that it is made in waits for it.
;;;   (let ([c (make-channel)]) (thread (lambda () (channel-put c 1))) (channel-get c))  ; => 1
(define (thread thunk)
  (%check-procedure 'thread thunk)
  (check-custodian 'thread)
  (let ([marks (%inherited-marks #f #t)] [maker (enclosing-with-threads)])
    (define (give-up raised)
      (report-error raised)
      (escape (thread-cue new)))
    (define (start)
      (%with-marks marks
                   (lambda ()
                     (with-exception-handler give-up
                       (lambda () (call-with-continuation-prompt thunk))))))
    (define new (make-thread (current-scheduler) #f (cons (%share-unbound-values!) start)))
    (atomically
     (when maker
       (set-thread-escort! new (thread-group maker))
       (hash-set! (group-members (thread-group maker)) new #t))
     (put-in-custody! new #f)
     (make-ready! new #f))
    new))

;; Shows what has been raised as it would be if nothing caught it, with its place and trace.
(define (report-error raised)
  (write-string (%request 'describe-error raised) (current-error-port)))

;;; (thread-wait thread)
;;; Waits for the thread to end.
(define (thread-wait thread)
  (%check 'thread-wait thread? "a thread" thread)
  (void (await-end thread #f)))

;;; (thread-cell? value)
;;; Whether `make-thread-cell` made the value.
(define-record-type (thread-cell #:opaque) (thread-cell-of inherited own) thread-cell?
  ;; A parameter for the value that a new thread starts with.
  [inherited cell-inherited]
  ;; A table of each thread's value, or `#f` if new threads are to start with their maker's.
  [own cell-own])

;;; (make-thread-cell value [preserved?])
;;; A place with a value for each thread. A new thread's is `value`, or if it is preserved, the one
;;; that its maker has.
;;;   (let ([c (make-thread-cell 1)])
;;;     (thread-wait (thread (lambda () (thread-cell-set! c 2)))) (thread-cell-ref c))  ; => 1
(define (make-thread-cell value [preserved? #f])
  (thread-cell-of (make-parameter value) (and (not preserved?) (make-weak-hasheq))))

;;; (thread-cell-ref cell)
;;; The running thread's value in the cell.
(define (thread-cell-ref cell)
  (%check 'thread-cell-ref thread-cell? "a thread cell" cell)
  (if (cell-own cell)
      (hash-ref (cell-own cell) (current-thread) (cell-inherited cell))
      ((cell-inherited cell))))

;;; (thread-cell-set! cell value)
;;; Sets the running thread's value in the cell.
(define (thread-cell-set! cell value)
  (%check 'thread-cell-set! thread-cell? "a thread cell" cell)
  (if (cell-own cell)
      (hash-set! (cell-own cell) (current-thread) value)
      ((cell-inherited cell) value)))

;;; (future? value)
;;; Whether `future` made the value.
(define-record-type (<future> #:opaque) (future-of promise) future? [promise future-promise])

;;; (future thunk)
;;; A computation for `touch` to finish. Nothing runs in parallel.
;;;   (touch (future (lambda () 1)))  ; => 1
(define (future thunk) (future-of (delay (thunk))))

;;; (would-be-future thunk)
;;; The same as `future`.
(define would-be-future future)

;;; (touch future)
;;; The result of the future's thunk.
(define (touch future) (force (future-promise future)))

;;; (processor-count)
;;; How many futures can run at once, which is 1.
(define (processor-count) 1)
