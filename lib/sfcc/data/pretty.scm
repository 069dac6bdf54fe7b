;;;; Printing long values in indented lines.

#lang sfcc/base
(require sfcc/primitives sfcc/control/fluids sfcc/data/checks sfcc/data/ports
         sfcc/data/string-ports)
(provide pretty-print-columns pretty-print pretty-write pretty-display pretty-format pp)

;;; (pretty-print-columns)
;;; The parameter that holds the width of a line, or `infinity` for no line ends at all.
(define pretty-print-columns
  (make-parameter
   79 (lambda (width) (if (eq? width 'infinity) width (%check-count 'pretty-print-columns width)))))

(define (show value port mode newline? [width (pretty-print-columns)])
  (if (eq? width 'infinity)
      (%pretty value port mode (expt 2 40) "")
      (%pretty value port mode width (if newline? "\n" ""))))

;; Outside Racket, `pretty-print` has always meant a pretty `write`.
(define (print-mode depth) (if (%prints-as-racket?) depth #t))

;;; (pretty-print value [port] [quote-depth] #:newline? newline?)
;;; Like `println`, breaking a long value into indented lines.
(define (pretty-print value [port (current-output-port)] [depth 0] #:newline? [end? #t])
  (show value port (print-mode depth) end?))

;;; (pretty-write value [port] #:newline? newline?)
;;; Like `writeln`, breaking a long value into indented lines.
(define (pretty-write value [port (current-output-port)] #:newline? [end? #t])
  (show value port #t end?))

;;; (pretty-display value [port] #:newline? newline?)
;;; Like `displayln`, breaking a long value into indented lines.
(define (pretty-display value [port (current-output-port)] #:newline? [end? #t])
  (show value port #f end?))

;;; (pretty-format value [width] #:mode mode)
;;; What `pretty-print` writes, without the last newline. The mode may also be `write` or `display`.
;;;   (pretty-format '(one two) 5)  ; => "(one\n two)"
(define (pretty-format value [width (pretty-print-columns)] #:mode [mode 'print])
  (call-with-output-string
   (lambda (port)
     (show value port (case mode [(write) #t] [(display) #f] [else (print-mode 0)]) #f width))))

;;; (pp value [port])
;;; MIT's name for `pretty-write`.
(define pp pretty-write)
