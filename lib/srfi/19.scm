;;;; The common part of SRFI 19: times in UTC, dates, and their text.

#lang sfcc/base
(require sfcc/primitives sfcc/data/regexps sfcc/data/search sfcc/data/tables srfi/private/13-parts
         srfi/private/13-traversal racket/private/dates racket/private/dicts)
(provide time-utc time-duration time-monotonic make-time time? time-type time-second time-nanosecond
         current-time time-difference add-duration subtract-duration time=? time<? time>? time<=?
         time>=? make-date date? date-nanosecond date-second date-minute date-hour date-day
         date-month date-year date-zone-offset current-date date->time-utc time-utc->date
         date-year-day date-week-day date->julian-day date->modified-julian-day julian-day->date
         date->string string->date)

(define giga 1000000000)

;;; time-utc
;;; The type of a time that counts from the start of 1970.
(define time-utc 'time-utc)

;;; time-duration
;;; The type of the difference between two times.
(define time-duration 'time-duration)

;;; time-monotonic
;;; The type of a time that is meant only for measuring.
(define time-monotonic 'time-monotonic)

;;; (make-time type nanosecond second)
;;; (time? value)
;;; (time-type time)
;;; (time-nanosecond time)
;;; (time-second time)
;;; A point in time or a duration, and its parts.
(define-record-type time (make-time type nanosecond second) time?
  [type time-type]
  [nanosecond time-nanosecond]
  [second time-second])

(define (nanoseconds time) (+ (* giga (time-second time)) (time-nanosecond time)))

(define (time-of type total) (make-time type (remainder total giga) (quotient total giga)))

;;; (current-time [type])
;;; The time now.
(define (current-time [type time-utc]) (time-of type (exact-round (* giga (current-second)))))

;;; (time-difference later earlier)
;;; The duration between two times.
(define (time-difference a b) (time-of time-duration (- (nanoseconds a) (nanoseconds b))))

;;; (add-duration time duration)
;;; The time that much later.
(define (add-duration time duration)
  (time-of (time-type time) (+ (nanoseconds time) (nanoseconds duration))))

;;; (subtract-duration time duration)
;;; The time that much earlier.
(define (subtract-duration time duration)
  (time-of (time-type time) (- (nanoseconds time) (nanoseconds duration))))

;;; (time=? a b)
;;; Whether the times are the same.
(define (time=? a b) (= (nanoseconds a) (nanoseconds b)))

;;; (time<? a b)
;;; Whether the first time is earlier.
(define (time<? a b) (< (nanoseconds a) (nanoseconds b)))

;;; (time>? a b)
;;; Whether the first time is later.
(define (time>? a b) (time<? b a))

;;; (time<=? a b)
;;; Whether the first time is no later.
(define (time<=? a b) (not (time<? b a)))

;;; (time>=? a b)
;;; Whether the first time is no earlier.
(define (time>=? a b) (not (time<? a b)))

;;; (make-date nanosecond second minute hour day month year zone-offset)
;;; (date? value)
;;; (date-nanosecond date)
;;; (date-second date)
;;; (date-minute date)
;;; (date-hour date)
;;; (date-day date)
;;; (date-month date)
;;; (date-year date)
;;; (date-zone-offset date)
;;; A date in the Gregorian calendar, and its parts. The zone is in seconds east of Greenwich.
(define-record-type date (make-date nanosecond second minute hour day month year zone-offset) date?
  [nanosecond date-nanosecond]
  [second date-second]
  [minute date-minute]
  [hour date-hour]
  [day date-day]
  [month date-month]
  [year date-year]
  [zone-offset date-zone-offset])

(define (days-of date) (%day-number (date-year date) (date-month date) (date-day date)))

;;; (date->time-utc date)
;;; The time at a date.
(define (date->time-utc date)
  (make-time time-utc (date-nanosecond date)
             (+ (* 86400 (days-of date)) (* 3600 (date-hour date)) (* 60 (date-minute date))
                (date-second date) (- (date-zone-offset date)))))

;;; (time-utc->date time [zone-offset])
;;; The date at a time.
;;;   (date->string (time-utc->date (make-time time-utc 0 951782400) 0) "~1")  ; => "2000-02-29"
(define (time-utc->date time [zone (car (%local-zone (time-second time)))])
  (receive (seconds nanosecond) (floor/ (nanoseconds time) giga)
    ;; Racket's dates start with the same six fields.
    (apply make-date nanosecond
           `(,@(take (%visible-fields (seconds->date (+ seconds zone) #f)) 6) ,zone))))

;;; (current-date [zone-offset])
;;; The date now.
(define (current-date . zone) (apply time-utc->date (current-time) zone))

;;; (date-year-day date)
;;; The day of the year, from 1.
(define (date-year-day date) (- (days-of date) (%day-number (date-year date) 1 0)))

;;; (date-week-day date)
;;; The day of the week, from 0 for Sunday.
(define (date-week-day date) (modulo (+ (days-of date) 4) 7))

(define julian-day-of-1970 4881175/2)

;;; (date->julian-day date)
;;; The days since noon on the first day of the Julian period, exactly.
(define (date->julian-day date)
  (+ julian-day-of-1970 (/ (nanoseconds (date->time-utc date)) giga 86400)))

;;; (date->modified-julian-day date)
;;; The days since the start of 17 November 1858, exactly.
(define (date->modified-julian-day date) (- (date->julian-day date) 4800001/2))

;;; (julian-day->date day [zone-offset])
;;; The inverse of `date->julian-day`.
(define (julian-day->date day . zone)
  (let ([nanoseconds (exact-round (* (- day julian-day-of-1970) giga 86400))])
    (apply time-utc->date (time-of time-utc nanoseconds) zone)))

(define day-names '("Sunday" "Monday" "Tuesday" "Wednesday" "Thursday" "Friday" "Saturday"))

(define month-names
  '("January" "February" "March" "April" "May" "June" "July" "August" "September" "October"
    "November" "December"))

(define (short name) (string-take name 3))

(define shorthands
  '((#\c . "~a ~b ~d ~H:~M:~S~z ~Y") (#\D . "~m/~d/~y") (#\x . "~D") (#\h . "~b")
    (#\r . "~I:~M:~S ~p") (#\T . "~H:~M:~S") (#\X . "~T") (#\1 . "~Y-~m-~d") (#\2 . "~T~z")
    (#\3 . "~T") (#\4 . "~1T~2") (#\5 . "~1T~3")))

(define (field->string date letter)
  (define (padded n [pad #\0]) (format "~2,vd" pad n))
  (define hour-of-12 (if (> (date-hour date) 12) (- (date-hour date) 12) (date-hour date)))
  (case letter
    [(#\~) "~"]
    [(#\n) "\n"]
    [(#\t) "\t"]
    [(#\A) (list-ref day-names (date-week-day date))]
    [(#\a) (short (field->string date #\A))]
    [(#\B) (list-ref month-names (- (date-month date) 1))]
    [(#\b) (short (field->string date #\B))]
    [(#\d) (padded (date-day date))]
    [(#\e) (padded (date-day date) #\space)]
    [(#\H) (padded (date-hour date))]
    [(#\k) (padded (date-hour date) #\space)]
    [(#\I) (padded hour-of-12)]
    [(#\l) (padded hour-of-12 #\space)]
    [(#\j) (format "~3,'0d" (date-year-day date))]
    [(#\m) (padded (date-month date))]
    [(#\M) (padded (date-minute date))]
    [(#\N) (format "~9,'0d" (date-nanosecond date))]
    [(#\p) (if (< (date-hour date) 12) "AM" "PM")]
    [(#\s) (number->string (time-second (date->time-utc date)))]
    [(#\S) (padded (date-second date))]
    [(#\w) (number->string (date-week-day date))]
    [(#\y) (padded (modulo (date-year date) 100))]
    [(#\Y) (number->string (date-year date))]
    [(#\z) (let* ([zone (date-zone-offset date)] [minutes (quotient (abs zone) 60)])
             (if (zero? zone)
                 "Z"
                 (string-append (if (< zone 0) "-" "+")
                                (padded (quotient minutes 60)) (padded (modulo minutes 60)))))]
    [else (date->string date (or (dict-ref shorthands letter #f)
                                 (%complain 'date->string "`~~~a` is not a directive" letter)))]))

;;; (date->string date [template])
;;; The date as text. The directives are SRFI 19's, but for the weeks of the year.
;;;   (date->string (make-date 0 0 5 14 9 3 2024 0) "~a ~e ~B, ~I:~M")  ; => "Sat  9 March, 02:05"
(define (date->string date [template "~c"])
  (regexp-replace* #rx"~." template (lambda (found) (field->string date (string-ref found 1)))))

;;; (string->date text template)
;;; The date that the text spells. A part that the template leaves out is zero.
;;;   (date-month (string->date "9 Mar 2024" "~d ~b ~Y"))  ; => 3
(define (string->date text template)
  (define position 0)
  (define parts (make-hasheqv))
  (define (refuse) (%complain 'string->date "~s does not fit the template ~s" text template))
  (define (take! pattern)
    (let ([found (or (regexp-match pattern (substring text position)) (refuse))])
      (set! position (+ position (string-length (car found))))
      (last found)))
  (define (name! names)
    (let ([word (take! #px"^[^[:alpha:]]*([[:alpha:]]+)")])
      (+ 1 (or (list-index (lambda (name) (member word (list name (short name)) string-ci=?)) names)
               (refuse)))))
  (define (zone!)
    (let ([written (string->number (string-delete #\: (take! #px"^(?:[Zz]|[-+]\\d\\d:?\\d\\d)")))])
      (if written (+ (* 3600 (quotient written 100)) (* 60 (remainder written 100))) 0)))
  (define (field! letter)
    (case letter
      [(#\a #\A) (name! day-names)]
      [(#\b #\B #\h) (hash-set! parts #\m (name! month-names))]
      [(#\Y) (hash-set! parts #\Y (string->number (take! #px"^\\D*(\\d{1,4})")))]
      [(#\z) (hash-set! parts #\z (zone!))]
      [(#\d #\e #\H #\k #\m #\M #\S)
       (hash-set! parts (case letter [(#\e) #\d] [(#\k) #\H] [else letter])
                  (string->number (take! #px"^\\D*(\\d{1,2})")))]
      [else (%complain 'string->date "`~~~a` is not a directive" letter)]))
  (for-each (lambda (piece)
              (if (and (= (string-length piece) 2) (not (equal? piece "~~")))
                  (field! (string-ref piece 1))
                  (unless (equal? (take! #rx"^.") (string-take piece 1)) (refuse))))
            (regexp-match* #rx"~?." template))
  (apply make-date 0 (map (lambda (letter) (hash-ref parts letter 0)) (string->list "SMHdmYz"))))
