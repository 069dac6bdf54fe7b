;;;; Racket's threads, which need no `with-threads` and keep their errors and parameters apart.

#lang sfcc/base
(require sfcc/concurrency/events sfcc/concurrency/scheduler sfcc/control/errors
         sfcc/control/exceptions sfcc/control/parameterizations sfcc/control/prompts
         sfcc/data/checks)
(provide thread thread-wait sleep future future? touch would-be-future processor-count)

;;; (thread thunk)
;;; Makes a thread that calls the thunk, with a copy of the current parameters. An error ends only
;;; that thread. Outside `with-threads`, it runs when the main program waits or sleeps.
;;;   (let ([c (make-channel)]) (thread (lambda () (channel-put c 1))) (channel-get c))  ; => 1
(define (thread thunk)
  (%check-procedure 'thread thunk)
  (let ([parameters (%copy-parameterization)])
    (define (report raised)
      (if (exn? raised)
          (eprintf "~a~n" (exn-message raised))
          (eprintf "uncaught exception: ~e~n" raised)))
    (%start-thread
     (lambda ()
       (call-with-parameterization
        parameters
        (lambda () (with-handlers ([void report]) (call-with-continuation-prompt thunk))))))))

;;; (thread-wait thread)
;;; Waits for the thread to end.
(define (thread-wait thread)
  (%check 'thread-wait thread? "a thread" thread)
  (void (thread-join thread)))

;;; (sleep [seconds])
;;; Waits for that long, while other threads run.
(define (sleep [seconds 0])
  (%check 'sleep (lambda (it) (and (real? it) (>= it 0))) "a non-negative real number" seconds)
  (if (zero? seconds) (thread-yield) (void (sync/timeout seconds))))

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
