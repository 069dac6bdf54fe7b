#lang racket
;; The stream procedures work on endless streams and on lists.
(define (first-few s) (stream->list (stream-take s 4)))
(first-few (stream-filter odd? (stream-map sqr (in-naturals))))
(first-few (stream-append '(a) empty-stream (in-range 9)))
(first-few (stream-add-between (stream-tail (in-naturals) 3) '-))
(list (stream-fold + 0 (in-range 5)) (stream-count odd? '(1 2 3)) (stream-rest '(1 2)))
(list (stream-andmap values (stream 1 2)) (stream-ormap even? (in-naturals 1)))
(stream-for-each displayln (stream 1 2))
(first-few (for/stream ([i (in-naturals)] #:when (odd? i)) (* i i)))
(stream->list (for*/stream ([i '(1 2)] [j "ab"]) (list i j)))
(stream-first (stream-filter (lambda (n) (> n 500000)) (in-naturals)))
(with-handlers ([exn:fail:contract? (lambda (e) 'empty)]) (stream-first empty-stream))
(with-handlers ([exn:fail:contract? (lambda (e) 'short)]) (stream-ref (stream 1) 1))
