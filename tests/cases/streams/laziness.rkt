#lang racket
;; Each part of a stream is evaluated once, when it is first needed.
(define (noisy x) (printf "[~a]" x) x)
(define s (stream-cons (noisy 1) (noisy (stream (noisy 2) (noisy 3)))))
(list (stream? s) (stream-empty? s))
(list (stream-first s) (stream-first s))
(define t (stream-map noisy (stream* 'a 'b (stream 'c))))
(list (stream-length t) (stream-ref t 2))
(stream-first (stream-lazy (stream-cons #:eager (noisy 'e) empty-stream)))
(list t empty-stream)
