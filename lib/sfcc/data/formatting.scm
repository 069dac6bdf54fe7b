;;;; Values as strings of a chosen width, and lines of output.

#lang sfcc/base
(require sfcc/primitives sfcc/control/fluids sfcc/data/checks sfcc/data/ports sfcc/data/text
         srfi/private/13-parts)
(provide ~a ~s ~v ~e display-lines object->string write-line simple-format ~.a ~.s ~.v
         error-print-width)

;; The first `count` characters of the padding repeated, or the last.
(define (padding pad count from-end?)
  (let ([repeated (string-append* (make-list count pad))])
    (if from-end? (string-take-right repeated count) (string-take repeated count))))

(define (limit who text width marker prefix?)
  (let ([kept (- width (string-length marker))])
    (cond [(<= (string-length text) width) text]
          [(< kept 0) (%complain who "the marker ~s is longer than the width ~a" marker width)]
          [prefix? (string-append marker (string-take-right text (exact kept)))]
          [else (string-append (string-take text (exact kept)) marker)])))

(define (pad who text width align left-pad right-pad)
  (let* ([missing (max 0 (- (%check-count who width) (string-length text)))]
         [left (case align
                 [(left) 0]
                 [(center) (quotient missing 2)]
                 [(right) missing]
                 [else (%wrong-type who "left, center or right" align)])])
    (string-append (padding left-pad left #f) text (padding right-pad (- missing left) #t))))

;; It is a macro so that each procedure has its own name.
(define-syntax-rule (define-formatter name show default-separator default-marker)
  (define (name #:separator [separator default-separator]
                #:width [width #f]
                #:max-width [max-width width]
                #:min-width [min-width width]
                #:limit-marker [marker default-marker]
                #:limit-prefix? [limit-prefix? #f]
                #:align [align 'left]
                #:pad-string [pad-string " "]
                #:left-pad-string [left-pad pad-string]
                #:right-pad-string [right-pad pad-string]
                . items)
    (let* ([text (%string-join (map show items) separator)]
           [text (if max-width (limit 'name text max-width marker limit-prefix?) text)])
      (if min-width (pad 'name text min-width align left-pad right-pad) text))))

;;; (~a value ... #:separator text #:width n #:min-width n #:max-width n #:align side
;;;     #:pad-string text #:left-pad-string text #:right-pad-string text
;;;     #:limit-marker text #:limit-prefix? limit-prefix?)
;;; The values displayed into one string, cut or padded to a width.
;;;   (~a 'id 7 #:width 5 #:align 'right #:pad-string ".")  ; => "..id7"
(define-formatter ~a (lambda (item) (format "~a" item)) "" "")

;;; (~s value ... option ...)
;;; Like `~a`, but writes the values, with spaces between them.
;;;   (~s "a" 'b)  ; => "\"a\" b"
(define-formatter ~s (lambda (item) (format "~s" item)) " " "...")

;;; (~v value ... option ...)
;;; Like `~a`, but prints the values, with spaces between them.
;;;   (~v '(1 2))  ; => "'(1 2)"
(define-formatter ~v (lambda (item) (format "~v" item)) " " "...")

;;; (~e value ... option ...)
;;; Like `~v`, but cuts each value short as an error message would.
(define-formatter ~e (cut-short "~v") " " "...")

;;; (error-print-width)
;;; The parameter that holds how many characters `~.a` and its kin keep of each value.
(define error-print-width (make-parameter 256))

(define ((cut-short directive) item)
  (limit 'error-print-width (format directive item) (error-print-width) "..." #f))

;;; (~.a value ... option ...)
;;; Like `~a`, but cuts each value to the `error-print-width`.
(define-formatter ~.a (cut-short "~a") "" "")

;;; (~.s value ... option ...)
;;; Like `~s`, but cuts each value to the `error-print-width`.
(define-formatter ~.s (cut-short "~s") " " "...")

;;; (~.v value ... option ...)
;;; Like `~v`, but cuts each value to the `error-print-width`.
(define-formatter ~.v (cut-short "~v") " " "...")

;;; (display-lines list [port] #:separator separator)
;;; Displays each element, with a line end or the separator after it.
(define (display-lines items [port (current-output-port)] #:separator [separator "\n"])
  (for-each (lambda (item) (display item port) (display separator port))
            (%check-list 'display-lines items)))

;;; (object->string value)
;;; The value written into a string.
(define (object->string value) (format "~s" value))

;;; (write-line value [port])
;;; Guile's name for `displayln`.
(define write-line displayln)

;;; (simple-format destination template value ...)
;;; Guile's name for `format`.
(define simple-format format)
