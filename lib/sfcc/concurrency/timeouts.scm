;;;; Letting time pass, and giving up when too much has.

#lang sfcc/base
(require sfcc/primitives sfcc/concurrency/scheduler sfcc/concurrency/state sfcc/concurrency/threads
         sfcc/control/raising sfcc/concurrency/timers)
(provide sleep with-timeout)

(define (check-seconds who seconds)
  (unless (and (real? seconds) (>= seconds 0))
    (%wrong-type who "a non-negative real number" seconds)))

;;; (sleep [seconds])
;;; Waits for that long, while other threads run.
(define (sleep [seconds 0])
  (check-seconds 'sleep seconds)
  (if (zero? seconds)
      (let-others-run)
      (let ([time (time-after seconds)] [has-waited? #f])
        (wait-for (lambda () (and has-waited? (>= (%now) time) (cons void #f)))
                  (lambda (thread) (set! has-waited? #t) (sleep-until! thread time))
                  #f))))

;;; (with-timeout seconds body ...)
;;; Gives the body's values. If that takes longer, it cancels the body, whose guards run, and raises
;;; `exn:fail:timeout`. With `#f` there is no limit.
;;;   (try (with-timeout 0.01 (let spin () (spin))) (catch (exn:fail:timeout? e) 'late))  ; => late
(define-syntax-rule (with-timeout seconds body ...)
  (call-with-timeout seconds (lambda () body ...)))

(define (call-with-timeout seconds thunk)
  (define cue (%cancellable-cue 'with-timeout))
  (define (time-out k)
    (%raise-exn 'exn:fail:timeout (format "with-timeout: gave up after ~a s" seconds)))
  (when seconds
    (check-seconds 'with-timeout seconds)
    ;; With no scheduler, a port would wait in place and take no notice of the deadline.
    (current-scheduler)
    (%cancel-at! cue (time-after seconds)))
  (handle cue time-out
    (on-reentry (%look-for-deadlines!)
      (begin0 (thunk) (when (%struck? cue) (escape cue))))))
