;;;; Racket's ways to make strings, vectors and boxes that cannot change. Here they all can.

#lang sfcc/base
(provide box-immutable string-append-immutable symbol->immutable-string keyword->immutable-string
         vector-immutable vector->immutable-vector bytes->immutable-bytes)

;;; (box-immutable value)
;;; The same as `box`.
(define box-immutable box)

;;; (string-append-immutable string ...)
;;; The same as `string-append`.
(define string-append-immutable string-append)

;;; (symbol->immutable-string symbol)
;;; The same as `symbol->string`.
(define symbol->immutable-string symbol->string)

;;; (keyword->immutable-string keyword)
;;; The same as `keyword->string`.
(define keyword->immutable-string keyword->string)

;;; (vector-immutable value ...)
;;; Another name for `vector`.
(define vector-immutable vector)

;;; (vector->immutable-vector vector)
;;; Another name for `vector-copy`.
(define vector->immutable-vector vector-copy)

;;; (bytes->immutable-bytes bytes)
;;; The same as `bytes-copy`.
(define bytes->immutable-bytes bytes-copy)
