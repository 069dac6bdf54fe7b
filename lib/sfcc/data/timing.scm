;;;; Measuring how long something takes.

#lang sfcc/base
(provide time-apply time current-inexact-monotonic-milliseconds real-time current-time
         get-internal-real-time internal-time-units-per-second)

;;; (time-apply procedure arguments)
;;; Four values: a list of the procedure's results, and the milliseconds that it took of processor
;;; time, of real time and of collecting garbage.
(define (time-apply procedure arguments)
  (let* ([processor (current-process-milliseconds)]
         [real (current-jiffy)]
         [collecting (current-gc-milliseconds)]
         [results (call-with-values (lambda () (apply procedure arguments)) list)])
    (values results
            (- (current-process-milliseconds) processor)
            (quotient (* 1000 (- (current-jiffy) real)) (jiffies-per-second))
            (- (current-gc-milliseconds) collecting))))

(define (call-timed thunk)
  (let-values ([(results processor real collecting) (time-apply thunk '())])
    (printf "cpu time: ~a real time: ~a gc time: ~a~n" processor real collecting)
    (apply values results)))

;;; (time body ...)
;;; Evaluates the body, and shows the milliseconds that it took.
(define-syntax-rule (time body ...) (call-timed (lambda () body ...)))

;;; (current-inexact-monotonic-milliseconds)
;;; A count of milliseconds, with their fraction, that never goes back.
(define (current-inexact-monotonic-milliseconds)
  (/ (* 1000.0 (current-jiffy)) (jiffies-per-second)))

;;; (real-time)
;;; MIT's name for `current-inexact-milliseconds`.
(define real-time current-inexact-milliseconds)

;;; (current-time)
;;; Guile's name for `current-seconds`.
(define current-time current-seconds)

;;; (get-internal-real-time)
;;; Guile's name for `current-jiffy`.
(define get-internal-real-time current-jiffy)

;;; internal-time-units-per-second
;;; How much `get-internal-real-time` grows in a second.
(define internal-time-units-per-second (jiffies-per-second))
