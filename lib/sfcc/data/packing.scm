;;;; Numbers as the bytes that a machine stores them in.

#lang sfcc/base
(require sfcc/primitives sfcc/data/lists racket/private/math)
(provide system-big-endian? integer->integer-bytes integer-bytes->integer real->floating-point-bytes
         floating-point-bytes->real)

;;; (system-big-endian?)
;;; Whether the most significant byte comes first when no order is given. It never does.
(define (system-big-endian?) #f)

(define (in-order big-endian? bytes)
  (if big-endian? bytes (list->bytes (reverse (bytes->list bytes)))))

(define (deliver bytes target start)
  (cond [target (bytes-copy! target start bytes) target]
        [else bytes]))

;;; (integer->integer-bytes integer size signed? [big-endian?] [target] [start])
;;; The integer in `size` bytes, which are new or else stored in `target`.
;;;   (bytes->list (integer->integer-bytes -2 2 #t))  ; => (254 255)
(define (integer->integer-bytes n size signed? [big-endian? #f] [target #f] [start 0])
  (unless (if signed? (< (integer-length n) (* 8 size)) (< -1 n (expt 256 size)))
    (%complain 'integer->integer-bytes "~a does not fit in ~a bytes" n size))
  (let ([digits (build-list size (lambda (i) (bitwise-bit-field n (* 8 i) (* 8 (+ i 1)))))])
    (deliver (list->bytes (if big-endian? (reverse digits) digits)) target start)))

;;; (integer-bytes->integer bytes signed? [big-endian?] [start] [end])
;;; The integer that the bytes encode.
(define (integer-bytes->integer bytes signed? [big-endian? #f] . bounds)
  (let* ([digits (bytes->list (in-order big-endian? (apply bytevector-copy bytes bounds)))]
         [n (foldl (lambda (digit n) (+ (* n 256) digit)) 0 digits)])
    (if (and signed? (>= (first digits) 128)) (- n (expt 256 (length digits))) n)))

;;; (real->floating-point-bytes real size [big-endian?] [target] [start])
;;; The number as an IEEE float of 4 or 8 bytes.
(define (real->floating-point-bytes x size [big-endian? #f] [target #f] [start 0])
  (unless (memv size '(4 8)) (%wrong-type 'real->floating-point-bytes "4 or 8" size))
  (deliver (in-order big-endian? (%float->bytes (inexact x) (= size 4))) target start))

;;; (floating-point-bytes->real bytes [big-endian?] [start] [end])
;;; The IEEE float that 4 or 8 bytes encode.
(define (floating-point-bytes->real bytes [big-endian? #f] . bounds)
  (%bytes->float (in-order big-endian? (apply bytevector-copy bytes bounds))))
