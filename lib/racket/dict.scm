;;;; The names of Racket's `racket/dict` that are here.

#lang racket
(provide dict->list dict-clear dict-clear! dict-copy dict-count dict-empty? dict-for-each
         dict-has-key? dict-keys dict-map dict-mutable? dict-ref dict-ref! dict-remove dict-remove!
         dict-set dict-set! dict-set* dict-set*! dict-update dict-update! dict-values dict? in-dict
         in-dict-keys in-dict-pairs in-dict-values)
