;;;; The names of Racket's `racket/sequence` that are here.

#lang racket
(provide empty-sequence in-slice sequence->list sequence-add-between sequence-andmap sequence-append
         sequence-count sequence-filter sequence-fold sequence-for-each sequence-length sequence-map
         sequence-ormap sequence-ref sequence-tail)
