;;;; What a program for Guile asks of the system that runs it.

#lang sfcc/base
(require sfcc/primitives sfcc/data srfi/private/13-parts srfi/private/26-cut compat/guile/ports)
(provide provided? gc get-internal-run-time current-warning-port set-current-error-port warn
         with-error-to-string basename dirname gettimeofday LC_ALL setlocale set-port-encoding!)

;;; (provided? feature)
;;; Whether the symbol is among `(features)`, or names an optional part of Guile that is here.
;;;   (map provided? '(regex socket))  ; => (#t #f)
(define (provided? feature)
  (and (memq feature (list* 'regex 'array 'record 'values 'random (features))) #t))

;;; (gc)
;;; Guile's name for `collect-garbage`.
(define (gc) (collect-garbage))

;;; (get-internal-run-time)
;;; The same as `get-internal-real-time`.
(define (get-internal-run-time) (get-internal-real-time))

;;; (gettimeofday)
;;; A pair of the seconds since the start of 1970 and the microseconds since the last of them.
(define (gettimeofday)
  (call-with-values (lambda () (floor/ (exact-floor (* (current-second) 1e6)) 1000000)) cons))

;;; LC_ALL
;;; The category of `setlocale` that stands for them all.
(define LC_ALL 6)

;;; (setlocale category [locale])
;;; The name of the one locale, in which text is UTF-8. Asking for another changes nothing.
(define (setlocale category [locale #f]) "C.UTF-8")

;;; (set-port-encoding! port encoding)
;;; Checks that the encoding is UTF-8, which every port uses.
(define (set-port-encoding! port encoding)
  (unless (member encoding '("UTF-8" "UTF8") string-ci=?)
    (%wrong-type 'set-port-encoding! "\"UTF-8\"" encoding)))

;;; (current-warning-port)
;;; The same as `current-error-port`.
(define current-warning-port current-error-port)

;;; (set-current-error-port port)
;;; Makes this the current error port.
(define (set-current-error-port port) (current-error-port port))

;;; (warn value ...)
;;; Displays the values as a warning, and gives the last.
(define (warn . shown)
  (fprintf (current-error-port) "~%;;; WARNING ~a~%" shown)
  (last shown))

;;; (with-error-to-string thunk)
;;; What the thunk writes to the current error port.
(define (with-error-to-string thunk) (call-with-output-string (cut with-error-to-port <> thunk)))

;;; (basename path [suffix])
;;; The last part of a path, without the suffix.
;;;   (basename "/src/main.scm" ".scm")  ; => "main"
(define (basename path [suffix ""])
  (let ([name (cadr (regexp-match #rx"([^/]*)/*$" path))])
    (cond [(equal? name "") (if (equal? path "") "" "/")]
          [(string-suffix? name suffix) (string-drop-right name (string-length suffix))]
          [else name])))

;;; (dirname path)
;;; The path without its last part.
;;;   (map dirname '("/src/main.scm" "/src" "main.scm"))  ; => ("/src" "/" ".")
(define (dirname path)
  (let ([folder (regexp-replace #rx"/*[^/]*/*$" path "")])
    (cond [(non-empty-string? folder) folder]
          [(string-prefix? path "/") "/"]
          [else "."])))
