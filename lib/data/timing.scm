;;;; Measuring how long something takes.

(provide time-apply %time time real-time current-time get-internal-real-time
         internal-time-units-per-second)

;;; (time-apply procedure arguments)
;;; Three values: a list of the procedure's results, and the milliseconds of processor time and of
;;; real time that it took.
(define (time-apply procedure arguments)
  (let* ([processor (current-process-milliseconds)]
         [real (current-jiffy)]
         [results (call-with-values (lambda () (apply procedure arguments)) list)])
    (values results
            (- (current-process-milliseconds) processor)
            (quotient (* 1000 (- (current-jiffy) real)) (jiffies-per-second)))))

;;; (%time thunk)
;;; Calls the thunk for `time`.
(define (%time thunk)
  (let-values ([(results processor real) (time-apply thunk '())])
    (printf "cpu time: ~a real time: ~a~n" processor real)
    (apply values results)))

;;; (time body ...)
;;; Evaluates the body, and shows the milliseconds that it took.
(define-syntax-rule (time body ...) (%time (lambda () body ...)))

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
