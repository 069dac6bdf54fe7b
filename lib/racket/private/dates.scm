;;;; Dates in the Gregorian calendar.

#lang sfcc/base
(require sfcc/primitives sfcc/data/lists sfcc/data/search racket/private/struct-info)
(provide date date? date-second date-minute date-hour date-day date-month date-year date-week-day
         date-year-day date-dst? date-time-zone-offset make-date seconds->date date* date*?
         make-date* date*-nanosecond date*-time-zone-name (internal-out %day-number))

(define date-type
  (%make-record-type 'date #f
                     '(second minute hour day month year week-day year-day dst? time-zone-offset)
                     'transparent '()))

(define date*-type
  (%make-record-type 'date* date-type '(nanosecond time-zone-name) 'transparent '()))

;;; (date second minute hour day month year week-day year-day dst? time-zone-offset)
;;; The struct for a moment as a calendar and a clock show it.
(define-syntax date
  (%built-in-struct #f date-type make-date date?
    [second date-second] [minute date-minute] [hour date-hour] [day date-day] [month date-month]
    [year date-year] [week-day date-week-day] [year-day date-year-day] [dst? date-dst?]
    [time-zone-offset date-time-zone-offset]))

;;; (date* field ... nanosecond time-zone-name)
;;; The subtype of `date` that has two more fields.
(define-syntax date*
  (%built-in-struct date date*-type make-date* date*?
    [nanosecond date*-nanosecond] [time-zone-name date*-time-zone-name]))

;;; (make-date second minute hour day month year week-day year-day dst? time-zone-offset)
;;; The constructor of `date`.
(define (make-date second minute hour day month year week-day year-day dst? offset)
  (%record date-type second minute hour day month year week-day year-day dst? offset))

;;; (make-date* field ... nanosecond time-zone-name)
;;; The constructor of `date*`.
(define (make-date* second minute hour day month year week-day year-day dst? offset nanosecond zone)
  (%record date*-type second minute hour day month year week-day year-day dst? offset nanosecond
           zone))

;;; (date? value)
;;; Whether the value is a date.
(define (date? value) (%record-of? value date-type))

;;; (date*? value)
;;; Whether the value is a `date*`.
(define (date*? value) (%record-of? value date*-type))

;;; (date-second date)
;;; The second, from 0 to 60.
(define (date-second date) (%record-ref date date-type 0))

;;; (date-minute date)
;;; The minute, from 0 to 59.
(define (date-minute date) (%record-ref date date-type 1))

;;; (date-hour date)
;;; The hour, from 0 to 23.
(define (date-hour date) (%record-ref date date-type 2))

;;; (date-day date)
;;; The day of the month, from 1.
(define (date-day date) (%record-ref date date-type 3))

;;; (date-month date)
;;; The month, from 1 to 12.
(define (date-month date) (%record-ref date date-type 4))

;;; (date-year date)
;;; The year.
(define (date-year date) (%record-ref date date-type 5))

;;; (date-week-day date)
;;; The day of the week, from 0 for Sunday.
(define (date-week-day date) (%record-ref date date-type 6))

;;; (date-year-day date)
;;; The day of the year, from 0.
(define (date-year-day date) (%record-ref date date-type 7))

;;; (date-dst? date)
;;; Whether daylight saving time holds.
(define (date-dst? date) (%record-ref date date-type 8))

;;; (date-time-zone-offset date)
;;; The seconds by which the time zone is ahead of UTC.
(define (date-time-zone-offset date) (%record-ref date date-type 9))

;;; (date*-nanosecond date)
;;; The nanoseconds past the second.
(define (date*-nanosecond date) (%record-ref date date*-type 10))

;;; (date*-time-zone-name date)
;;; The name of the time zone.
(define (date*-time-zone-name date) (%record-ref date date*-type 11))

;; The days from the start of 1970. Counting from March puts a leap day at the end of its year.
(define (%day-number year month day)
  (let ([year (if (< month 3) (- year 1) year)])
    (+ (* 365 year) (floor-quotient year 4) (- (floor-quotient year 100)) (floor-quotient year 400)
       (quotient (+ (* 153 (modulo (- month 3) 12)) 2) 5)
       day
       -719469)))

;;; (seconds->date seconds [local?])
;;; The date that is so many seconds after the start of 1970.
;;;   (date-year (seconds->date 1e9))  ; => 2001
(define (seconds->date seconds [local? #t])
  (define-values (offset summer? zone)
    (if local? (apply values (%local-zone (exact-floor seconds))) (values 0 #f "UTC")))
  (define-values (days time) (floor/ (+ (exact-floor seconds) offset) 86400))
  (define year
    (let back ([year (+ 1971 (floor (/ days 146097/400)))])
      (if (> (%day-number year 1 1) days) (back (- year 1)) year)))
  (define month (findf (lambda (month) (<= (%day-number year month 1) days)) (range 12 0 -1)))
  (make-date* (remainder time 60) (remainder (quotient time 60) 60) (quotient time 3600)
              (- days (%day-number year month 0)) month year
              (modulo (+ days 4) 7) (- days (%day-number year 1 1))
              summer? offset (exact-floor (* (- seconds (floor seconds)) #e1e9)) zone))
