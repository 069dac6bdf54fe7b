;;;; R6RS's names for the procedures on ports, which take the port first.

#lang sfcc/base
(require sfcc/data/port-contents sfcc/data/procedures sfcc/data/string-ports)
(provide get-char lookahead-char get-datum get-u8 lookahead-u8 get-string-n get-bytevector-n
         get-bytevector-all port-eof? put-char put-datum put-u8 put-bytevector
         open-string-input-port open-bytevector-input-port call-with-string-output-port
         open-string-output-port call-with-bytevector-output-port)

;;; (get-char port)
;;; R6RS's name for `read-char`.
(define get-char read-char)

;;; (lookahead-char port)
;;; R6RS's name for `peek-char`.
(define lookahead-char peek-char)

;;; (get-datum port)
;;; R6RS's name for `read`.
(define get-datum read)

;;; (get-u8 port)
;;; R6RS's name for `read-u8`.
(define get-u8 read-u8)

;;; (lookahead-u8 port)
;;; R6RS's name for `peek-u8`.
(define lookahead-u8 peek-u8)

;;; (get-string-n port count)
;;; Like `read-string`, with the port first.
(define (get-string-n port count) (read-string count port))

;;; (get-bytevector-n port count)
;;; Like `read-bytevector`, with the port first.
(define (get-bytevector-n port count) (read-bytevector count port))

;;; (get-bytevector-all port)
;;; All the bytes that are left, or the end-of-file object if there are none.
(define (get-bytevector-all port) (if (eof-object? (peek-u8 port)) eof (port->bytes port)))

;;; (port-eof? port)
;;; Whether nothing is left to read.
(define (port-eof? port) (eof-object? (peek-u8 port)))

;;; (put-char port char)
;;; Like `write-char`, with the port first.
(define (put-char port char) (write-char char port))

;;; (put-datum port value)
;;; Like `write`, with the port first.
(define (put-datum port value) (write value port))

;;; (put-u8 port byte)
;;; Like `write-u8`, with the port first.
(define (put-u8 port byte) (write-u8 byte port))

;;; (put-bytevector port bytevector [start] [count])
;;; Writes `count` bytes from `start` on, or all of them.
(define (put-bytevector port bytes [start 0] [count (- (bytevector-length bytes) start)])
  (write-bytevector bytes port start (+ start count)))

;;; (open-string-input-port string)
;;; R6RS's name for `open-input-string`.
(define open-string-input-port open-input-string)

;;; (open-bytevector-input-port bytevector)
;;; R6RS's name for `open-input-bytevector`.
(define open-bytevector-input-port open-input-bytevector)

;;; (call-with-string-output-port procedure)
;;; R6RS's name for `call-with-output-string`.
(define call-with-string-output-port call-with-output-string)

;;; (open-string-output-port)
;;; Two values: a port, and a procedure that gives what was written since it was last called.
(define (open-string-output-port)
  (let ([port (open-output-string)] [taken 0])
    (values port
            (lambda ()
              (let ([all (get-output-string port)])
                (begin0 (substring all taken) (set! taken (string-length all))))))))

;;; (call-with-bytevector-output-port procedure)
;;; The bytes that the procedure writes to the port that it is given.
(define (call-with-bytevector-output-port procedure)
  (let ([port (open-output-bytevector)])
    (procedure port)
    (get-output-bytevector port)))
