;;;; Byte strings, which are bytevectors: joining them, and the text that they encode.

#lang sfcc/base
(require sfcc/primitives sfcc/data/lists)
(provide bytevector=? bytevector->u8-list u8-list->bytevector string->bytes/utf-8
         string->bytes/latin-1 bytes->string/latin-1 string->bytes/locale bytes->string/locale
         string-utf-8-length char-utf-8-length bytes-utf-8-length bytes-utf-8-ref bytes-append*
         bytes-join)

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

;;; (string->bytes/latin-1 string [substitute] [start] [end])
;;; The code of each character as a byte, or `substitute` where that is too large.
(define (string->bytes/latin-1 string [substitute #f] . bounds)
  (define (encode c)
    (cond [(char<=? c #\xFF) (char->integer c)]
          [else (or substitute (%complain 'string->bytes/latin-1 "~s is not in Latin-1" c))]))
  (list->bytes (map encode (apply string->list string bounds))))

;;; (bytes->string/latin-1 bytes [substitute] [start] [end])
;;; A string with a character for each byte.
(define (bytes->string/latin-1 bytes [substitute #f] . bounds)
  (list->string (map integer->char (apply bytes->list bytes bounds))))

;;; (string->bytes/locale string [substitute] [start] [end])
;;; The same as `string->bytes/utf-8`.
(define string->bytes/locale string->bytes/utf-8)

;;; (bytes->string/locale bytes [substitute] [start] [end])
;;; The same as `bytes->string/utf-8`.
(define bytes->string/locale bytes->string/utf-8)

;;; (string-utf-8-length string [start] [end])
;;; The number of bytes that encode the characters.
;;;   (string-utf-8-length "aλ")  ; => 3
(define (string-utf-8-length string . bounds) (bytes-length (apply string->utf8 string bounds)))

;;; (char-utf-8-length char)
;;; The number of bytes that encode the character.
(define (char-utf-8-length c) (string-utf-8-length (string c)))

;; The text of the bytes, or `#f` if they are malformed and there is no substitute.
(define (decoded bytes substitute bounds)
  (define (with substitute) (apply bytes->string/utf-8 bytes substitute bounds))
  (let ([text (with (or substitute #\0))])
    (and (or substitute (string=? text (with #\1))) text)))

;;; (bytes-utf-8-length bytes [substitute] [start] [end])
;;; The number of characters that the bytes encode, or `#f` if they are malformed.
(define (bytes-utf-8-length bytes [substitute #f] . bounds)
  (let ([text (decoded bytes substitute bounds)])
    (and text (string-length text))))

;;; (bytes-utf-8-ref bytes index [substitute] [start] [end])
;;; The character at an index among those that the bytes encode, or `#f`.
(define (bytes-utf-8-ref bytes index [substitute #f] . bounds)
  (let ([text (decoded bytes substitute bounds)])
    (and text (< index (string-length text)) (string-ref text index))))

;;; (bytes-append* bytes ... list)
;;; Appends the byte strings, the last of which is itself a list of them.
(define (bytes-append* first . more) (apply bytes-append (apply list* first more)))

;;; (bytes-join list separator)
;;; The byte strings with the separator between them.
(define (bytes-join pieces separator) (bytes-append* (add-between pieces separator)))
