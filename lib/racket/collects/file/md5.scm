;;;; Racket's `file/md5`.

#lang sfcc/base
(require sfcc/primitives sfcc/data/digests)
(provide md5)

;;; (md5 input [hexadecimal?])
;;; The MD5 digest of bytes, a string or a port, as the bytes of its hexadecimal digits or as it is.
;;;   (bytes->string/utf-8 (md5 "a"))  ; => "0cc175b9c0f1b6a831c399e269772661"
(define (md5 input [hexadecimal? #t])
  (let ([digest (%md5 (%all-bytes input))])
    (if hexadecimal? (string->utf8 (%hexadecimal digest)) digest)))
