;;;; Reading and writing strings and byte strings through ports.

#lang sfcc/base
(require sfcc/primitives sfcc/control/fluids sfcc/data/checks sfcc/data/ports)
(provide call-with-output-string with-output-to-string call-with-input-string with-input-from-string
         open-input-bytes open-output-bytes get-output-bytes call-with-output-bytes
         with-output-to-bytes call-with-input-bytes with-input-from-bytes)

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

;;; (open-input-bytes bytes [name])
;;; Racket's name for `open-input-bytevector`.
(define (open-input-bytes bytes [name #f]) (open-input-bytevector bytes))

;;; (open-output-bytes [name])
;;; Racket's name for `open-output-bytevector`.
(define (open-output-bytes [name #f]) (open-output-bytevector))

;;; (get-output-bytes port [reset?] [start] [end])
;;; The bytes that were written to the port. With `reset?`, the port then forgets them.
(define (get-output-bytes port [reset? #f] [start 0] [end #f])
  (let ([all (get-output-bytevector port)])
    (when reset? (%forget-output! port))
    (subbytes all start (or end (bytes-length all)))))

;;; (call-with-output-bytes procedure)
;;; Like `call-with-output-string`, giving bytes.
(define (call-with-output-bytes procedure)
  (let ([port (open-output-bytes)])
    (procedure port)
    (get-output-bytevector port)))

;;; (with-output-to-bytes thunk)
;;; Like `with-output-to-string`, giving bytes.
(define (with-output-to-bytes thunk)
  (call-with-output-bytes (lambda (port) (parameterize ([current-output-port port]) (thunk)))))

;;; (call-with-input-bytes bytes procedure)
;;; Calls the procedure with a port that reads the bytes.
(define (call-with-input-bytes bytes procedure) (procedure (open-input-bytes bytes)))

;;; (with-input-from-bytes bytes thunk)
;;; Calls the thunk with the current input port reading the bytes.
(define (with-input-from-bytes bytes thunk)
  (parameterize ([current-input-port (open-input-bytes bytes)]) (thunk)))
