#lang racket
;; The sequence procedures take any sequence, and are lazy.
(list (sequence-length "abc") (sequence-ref (in-naturals) 4) (sequence-count odd? 5))
(sequence->list (sequence-tail (sequence-append 2 "ab" empty-sequence) 1))
(sequence-ref (sequence-filter odd? (sequence-map sqr (in-naturals))) 2)
(list (sequence-fold + 0 4) (sequence-andmap values #(1 2)) (sequence-ormap even? '(1 3)))
(sequence-for-each (lambda (k v) (writeln (list k v))) (hash 1 2))
(stream->list (sequence->stream #(1 2)))
