;;;; Taking all that is left in a port.

#lang sfcc/base
(require sfcc/primitives sfcc/data/ports)
(provide port->string port->bytes port->list port->lines port->bytes-lines copy-port)

(define (drain port close? take) (if close? (call-with-port port take) (take port)))

;;; (port->string [port] #:close? close?)
;;; All the characters that are left.
(define (port->string [port (current-input-port)] #:close? [close? #f])
  (drain port close? %port->string))

;;; (port->bytes [port] #:close? close?)
;;; All the bytes that are left.
(define (port->bytes [port (current-input-port)] #:close? [close? #f])
  (drain port close? %port->bytes))

;;; (port->list [reader] [port])
;;; All that `reader`, or `read`, takes from the port before its end.
(define (port->list [reader read] [port (current-input-port)])
  (let loop ([items '()])
    (let ([item (reader port)])
      (if (eof-object? item) (reverse items) (loop (cons item items))))))

(define ((lines read-one mode) port) (port->list (lambda (port) (read-one port mode)) port))

;;; (port->lines [port] #:line-mode mode #:close? close?)
;;; All the lines that are left.
;;;   (port->lines (open-input-string "a\nb\n"))  ; => ("a" "b")
(define (port->lines [port (current-input-port)] #:line-mode [mode 'any] #:close? [close? #f])
  (drain port close? (lines read-line mode)))

;;; (port->bytes-lines [port] #:line-mode mode #:close? close?)
;;; Like `port->lines`, giving byte strings.
(define (port->bytes-lines [port (current-input-port)] #:line-mode [mode 'any] #:close? [close? #f])
  (drain port close? (lines read-bytes-line mode)))

;;; (copy-port from to more ...)
;;; Writes all that is left of `from` to each of the other ports.
(define (copy-port from to . more)
  (let ([chunk (make-bytes 4096)])
    (let loop ()
      (let ([count (read-bytes-avail! chunk from)])
        (unless (eof-object? count)
          (for-each (lambda (port) (write-bytevector chunk port 0 count)) (cons to more))
          (loop))))))
