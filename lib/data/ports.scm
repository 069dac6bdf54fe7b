;;;; The current ports, and reading and writing strings through ports.

(provide current-input-port current-output-port current-error-port call-with-port
         call-with-output-string with-output-to-string call-with-input-string with-input-from-string
         port->string port->list port->lines put-string flush-output force-output get-line
         get-string-all read-byte peek-byte write-byte read-bytes write-bytes open-input-bytes
         open-output-bytes get-output-bytes)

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

;;; (call-with-output-string procedure)
;;; All that the procedure writes to the port that it is given.
(define (call-with-output-string procedure)
  (%check-procedure 'call-with-output-string procedure)
  (let ([port (open-output-string)])
    (procedure port)
    (get-output-string port)))

;;; (with-output-to-string thunk)
;;; All that the thunk writes to the current output port.
;;;   (with-output-to-string (lambda () (write 'a)))  ; => "a"
(define (with-output-to-string thunk)
  (%check-procedure 'with-output-to-string thunk)
  (call-with-output-string (lambda (port) (parameterize ([current-output-port port]) (thunk)))))

;;; (call-with-input-string string procedure)
;;; Calls the procedure with a port that reads the string.
(define (call-with-input-string string procedure)
  (%check-procedure 'call-with-input-string procedure)
  (procedure (open-input-string (%check-string 'call-with-input-string string))))

;;; (with-input-from-string string thunk)
;;; Calls the thunk with the current input port reading the string.
;;;   (with-input-from-string "one\ntwo" read-line)  ; => "one"
(define (with-input-from-string string thunk)
  (%check-procedure 'with-input-from-string thunk)
  (let ([port (open-input-string (%check-string 'with-input-from-string string))])
    (parameterize ([current-input-port port]) (thunk))))

;;; (port->string [port] #:close? close?)
;;; All the characters that are left.
(define (port->string [port (current-input-port)] #:close? [close? #f])
  (if close? (call-with-port port %port->string) (%port->string port)))

;;; (port->list [reader] [port])
;;; All that `reader`, or `read`, takes from the port before its end.
(define (port->list [reader read] [port (current-input-port)])
  (let loop ([items '()])
    (let ([item (reader port)])
      (if (eof-object? item) (reverse items) (loop (cons item items))))))

;;; (port->lines [port] #:line-mode mode #:close? close?)
;;; All the lines that are left.
;;;   (port->lines (open-input-string "a\nb\n"))  ; => ("a" "b")
(define (port->lines [port (current-input-port)] #:line-mode [mode 'any] #:close? [close? #f])
  (define (lines port) (port->list (lambda (port) (read-line port mode)) port))
  (if close? (call-with-port port lines) (lines port)))

;;; (put-string port string)
;;; Like `write-string`, with the port first.
(define (put-string port string) (write-string string port))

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

;;; (peek-byte [port])
;;; Racket's name for `peek-u8`.
(define peek-byte peek-u8)

;;; (write-byte byte [port])
;;; Racket's name for `write-u8`.
(define write-byte write-u8)

;;; (read-bytes count [port])
;;; Racket's name for `read-bytevector`.
(define read-bytes read-bytevector)

;;; (write-bytes bytes [port] [start] [end])
;;; Racket's name for `write-bytevector`.
(define write-bytes write-bytevector)

;;; (open-input-bytes bytes)
;;; Racket's name for `open-input-bytevector`.
(define open-input-bytes open-input-bytevector)

;;; (open-output-bytes)
;;; Racket's name for `open-output-bytevector`.
(define open-output-bytes open-output-bytevector)

;;; (get-output-bytes port)
;;; Racket's name for `get-output-bytevector`.
(define get-output-bytes get-output-bytevector)
