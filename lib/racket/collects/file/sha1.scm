;;;; Racket's `file/sha1`.

#lang sfcc/base
(require sfcc/primitives sfcc/data/digests sfcc/data/regexps)
(provide sha1-bytes sha1 bytes->hex-string hex-string->bytes)

;;; (sha1-bytes input [start] [end])
;;; The SHA-1 digest of bytes or a port.
(define (sha1-bytes input [start 0] [end #f])
  (let ([bytes (%all-bytes input)])
    (%sha1 (subbytes bytes start (or end (bytes-length bytes))))))

;;; (sha1 input [start] [end])
;;; Like `sha1-bytes`, as a string of hexadecimal digits.
(define (sha1 input . bounds) (%hexadecimal (apply sha1-bytes input bounds)))

;;; (bytes->hex-string bytes)
;;; Two hexadecimal digits for each byte.
;;;   (bytes->hex-string (bytes 1 255))  ; => "01ff"
(define (bytes->hex-string bytes) (%hexadecimal bytes))

;;; (hex-string->bytes string)
;;; A byte for each two hexadecimal digits.
(define (hex-string->bytes text)
  (unless (regexp-match? #px"^([[:xdigit:]]{2})*$" text)
    (%wrong-type 'hex-string->bytes "an even number of hexadecimal digits" text))
  (list->bytes (map (lambda (digits) (string->number digits 16)) (regexp-match* #rx".." text))))
