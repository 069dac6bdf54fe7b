;;;; The current ports, and the ways to read and write that Racket, R6RS and Guile add.

#lang sfcc/base
(require sfcc/primitives sfcc/data/checks sfcc/data/port-contents)
(provide current-input-port current-output-port current-error-port call-with-port put-string
         flush-output force-output get-line get-string-all read-byte peek-byte read-string!
         read-bytes! byte-ready? write-byte read-bytes write-bytes)

;;; (current-input-port)
;;; The parameter that holds the port to read from when none is named.
(define current-input-port (%input-parameter))

;;; (current-output-port)
;;; The parameter that holds the port to write to when none is named.
(define current-output-port (%output-parameter))

;;; (current-error-port)
;;; The parameter that holds the port for error messages.
(define current-error-port (%error-parameter))

;;; (call-with-port port procedure)
;;; Calls the procedure with the port, and closes the port if the procedure returns.
(define (call-with-port port procedure)
  (unless (port? port) (%wrong-type 'call-with-port "a port" port))
  (%check-procedure 'call-with-port procedure)
  (call-with-values (lambda () (procedure port))
    (lambda results
      (close-port port)
      (apply values results))))

;;; (put-string port string [start] [count])
;;; Like `write-string`, with the port first.
(define (put-string port string [start 0] [count #f])
  (write-string string port start (if count (+ start count) (string-length string))))

;;; (flush-output [port])
;;; Racket's name for `flush-output-port`.
(define flush-output flush-output-port)

;;; (force-output [port])
;;; Guile's name for `flush-output-port`.
(define force-output flush-output-port)

;;; (get-line port)
;;; R6RS's name for `read-line`.
(define get-line read-line)

;;; (get-string-all port)
;;; R6RS's name for `port->string`.
(define get-string-all port->string)

;;; (read-byte [port])
;;; Racket's name for `read-u8`.
(define read-byte read-u8)

;;; (peek-byte [port] [skip])
;;; The next byte, or the one after `skip` others. It stays unread.
(define (peek-byte [port (current-input-port)] [skip 0])
  (let ([next (peek-bytes 1 skip port)])
    (if (eof-object? next) next (bytes-ref next 0))))

;;; (read-string! string [port] [start] [end])
;;; Reads into the string from `start` up to `end`, and gives the number of characters read.
(define (read-string! target [port (current-input-port)] [start 0] [end (string-length target)])
  (let ([text (read-string (- end start) port)])
    (cond [(eof-object? text) text]
          [else (string-copy! target start text) (string-length text)])))

;;; (read-bytes! bytes [port] [start] [end])
;;; Racket's name for `read-bytevector!`.
(define read-bytes! read-bytevector!)

;;; (byte-ready? [port])
;;; Racket's name for `u8-ready?`.
(define byte-ready? u8-ready?)

;;; (write-byte byte [port])
;;; Racket's name for `write-u8`.
(define write-byte write-u8)

;;; (read-bytes count [port])
;;; Racket's name for `read-bytevector`.
(define read-bytes read-bytevector)

;;; (write-bytes bytes [port] [start] [end])
;;; Racket's name for `write-bytevector`.
(define write-bytes write-bytevector)
