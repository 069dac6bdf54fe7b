;;;; Racket's `racket/date`: dates as seconds and as text.

#lang sfcc/base
(require sfcc/primitives sfcc/control/fluids sfcc/data/formatting sfcc/data/search
         racket/private/dates racket/private/number-format)
(provide current-date find-seconds date->seconds date->julian/scaliger date-display-format
         date->string)

;;; (current-date)
;;; The date now.
(define (current-date) (seconds->date (current-seconds)))

;;; (find-seconds second minute hour day month year [local?])
;;; The seconds from the start of 1970 to that moment.
;;;   (find-seconds 0 0 0 2 1 1970)  ; => 86400
(define (find-seconds second minute hour day month year [local? #t])
  (define as-if-utc (+ second (* 60 minute) (* 3600 hour) (* 86400 (%day-number year month day))))
  (define wanted (list second minute hour day month year))
  ;; The clocks may change on that day, so the offset from each side of it is tried.
  (define (candidate shift) (- as-if-utc (if local? (car (%local-zone (+ as-if-utc shift))) 0)))
  (or (findf (lambda (seconds) (equal? (readings (seconds->date seconds local?)) wanted))
             (map candidate '(-86400 86400)))
      (%complain 'find-seconds "non-existent date\n  wanted: ~a" wanted)))

(define (readings date)
  (map (lambda (field) (field date))
       (list date-second date-minute date-hour date-day date-month date-year)))

;;; (date->seconds date [local?])
;;; The seconds from the start of 1970 to the date.
(define (date->seconds date [local? #t]) (apply find-seconds `(,@(readings date) ,local?)))

;;; (date->julian/scaliger date)
;;; The Julian day number.
(define (date->julian/scaliger date)
  (+ 2440588 (%day-number (date-year date) (date-month date) (date-day date))))

;;; (date-display-format)
;;; The parameter that holds the style of `date->string`: `american`, `chinese`, `german`, `indian`,
;;; `irish`, `iso-8601` or `rfc2822`.
(define date-display-format (make-parameter 'american))

(define week-days #("Sunday" "Monday" "Tuesday" "Wednesday" "Thursday" "Friday" "Saturday"))

(define months
  #("January" "February" "March" "April" "May" "June" "July" "August" "September" "October"
    "November" "December"))

(define (two-digits n) (~r n #:min-width 2 #:pad-string "0"))

(define (ordinal n)
  (~a n (case n [(1 21 31) "st"] [(2 22) "nd"] [(3 23) "rd"] [else "th"])))

(define (day-text date style)
  (define-values (day month year) (values (date-day date) (date-month date) (date-year date)))
  (define week-day (vector-ref week-days (date-week-day date)))
  (define month-name (vector-ref months (- month 1)))
  (case style
    [(american) (format "~a, ~a ~a, ~a" week-day month-name (ordinal day) year)]
    [(chinese) (format "~a/~a/~a 星期~a" year month day (string-ref "天一二三四五六" (date-week-day date)))]
    [(german) (format "~a. ~a ~a" day (vector-ref german-months (- month 1)) year)]
    [(indian) (format "~a-~a-~a" day month year)]
    [(irish) (format "~a, ~a ~a ~a" week-day (ordinal day) month-name year)]
    [(iso-8601) (format "~a-~a-~a" year (two-digits month) (two-digits day))]
    [(rfc2822) (format "~a, ~a ~a ~a" (substring week-day 0 3) day (substring month-name 0 3) year)]
    [else (%wrong-type 'date->string "a known date-display-format" style)]))

(define german-months
  #("Januar" "Februar" "März" "April" "Mai" "Juni" "Juli" "August" "September" "Oktober"
    "November" "Dezember"))

(define (time-text date style)
  (define hour (date-hour date))
  (define-values (minute second)
    (values (two-digits (date-minute date)) (two-digits (date-second date))))
  (define-values (short-hour half) (values (+ (modulo (- hour 1) 12) 1) (if (< hour 12) "am" "pm")))
  (define clock (format "~a:~a:~a" (two-digits hour) minute second))
  (case style
    [(american indian) (format " ~a:~a:~a~a" short-hour minute second half)]
    [(chinese) (format " ~a" clock)]
    [(german) (format ", ~a:~a" (two-digits hour) minute)]
    [(irish) (format ", ~a:~a~a" short-hour minute half)]
    [(iso-8601) (format "T~a" clock)]
    [else (let ([offset (quotient (date-time-zone-offset date) 60)])
            (format " ~a ~a~a~a" clock (if (< offset 0) "-" "+")
                    (two-digits (quotient (abs offset) 60))
                    (two-digits (remainder (abs offset) 60))))]))

;;; (date->string date [time?])
;;; The date as text, with the time of day if `time?`.
;;;   (date->string (seconds->date 0))  ; => "Thursday, January 1st, 1970"
(define (date->string date [time? #f])
  (let ([style (date-display-format)])
    (string-append (day-text date style) (if time? (time-text date style) ""))))
