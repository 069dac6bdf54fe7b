;;;; Racket's and R6RS's names for the procedures on bytevectors.

(provide bytes bytes? make-bytes bytes-length bytes-ref bytes-set! bytes-append bytes-copy
         bytes-copy! bytes-fill! subbytes bytevector=? bytevector->u8-list u8-list->bytevector
         string->bytes/utf-8 string->bytes/latin-1 bytes->string/latin-1)

;;; (bytes byte ...)
;;; Racket's name for `bytevector`.
(define bytes bytevector)

;;; (bytes? value)
;;; Racket's name for `bytevector?`.
(define bytes? bytevector?)

;;; (make-bytes length [fill])
;;; Racket's name for `make-bytevector`.
(define make-bytes make-bytevector)

;;; (bytes-length bytes)
;;; Racket's name for `bytevector-length`.
(define bytes-length bytevector-length)

;;; (bytes-ref bytes index)
;;; Racket's name for `bytevector-u8-ref`.
(define bytes-ref bytevector-u8-ref)

;;; (bytes-set! bytes index byte)
;;; Racket's name for `bytevector-u8-set!`.
(define bytes-set! bytevector-u8-set!)

;;; (bytes-append bytes ...)
;;; Racket's name for `bytevector-append`.
(define bytes-append bytevector-append)

;;; (bytes-copy bytes)
;;; Racket's name for `bytevector-copy`.
(define bytes-copy bytevector-copy)

;;; (bytes-copy! target at source [start] [end])
;;; Racket's name for `bytevector-copy!`.
(define bytes-copy! bytevector-copy!)

;;; (bytes-fill! bytes byte)
;;; Racket's name for `bytevector-fill!`.
(define bytes-fill! bytevector-fill!)

;;; (subbytes bytes start [end])
;;; Racket's name for `bytevector-copy`.
(define subbytes bytevector-copy)

;;; (bytevector=? bytevector more ...)
;;; R6RS's name for `bytes=?`.
(define bytevector=? bytes=?)

;;; (bytevector->u8-list bytevector)
;;; R6RS's name for `bytes->list`.
(define bytevector->u8-list bytes->list)

;;; (u8-list->bytevector bytes)
;;; R6RS's name for `list->bytes`.
(define u8-list->bytevector list->bytes)

;;; (string->bytes/utf-8 string [substitute] [start] [end])
;;; Like `string->utf8`. Every character has an encoding, so `substitute` is never needed.
(define (string->bytes/utf-8 string [substitute #f] . bounds) (apply string->utf8 string bounds))

;;; (string->bytes/latin-1 string)
;;; The code of each character, as a byte.
(define (string->bytes/latin-1 string) (list->bytes (map char->integer (string->list string))))

;;; (bytes->string/latin-1 bytes)
;;; A string with a character for each byte.
(define (bytes->string/latin-1 bytes) (list->string (map integer->char (bytes->list bytes))))
