#lang racket
;; Racket's byte strings.
(define b (make-bytes 3 65))
(bytes-set! b 1 0)
(list b (bytes? b) (byte? 256) (bytes-length b) (bytes-ref b 0) (bytes->list b) (bytes 104 105))
(list (list->bytes '(200 49)) (bytes-append #"a" #"b") (subbytes #"abc" 1) (bytes-copy #"a"))
(bytes-fill! b 46)
(bytes-copy! b 1 #"x")
(list b (bytes=? b #".x.") (bytes<? #"a" #"b"))
(list (string->bytes/utf-8 "é") (bytes->string/utf-8 #"a\377" #\?))
(list (string->bytes/latin-1 "é") (bytes->string/latin-1 #"\351"))
