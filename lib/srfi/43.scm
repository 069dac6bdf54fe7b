;;;; SRFI 43.

#lang sfcc/base
(require srfi/private/43-vectors srfi/133)
(provide list->vector make-vector reverse-list->vector reverse-vector->list vector vector->list
         vector-any vector-append vector-binary-search vector-concatenate vector-copy! vector-empty?
         vector-every vector-fill! vector-index vector-index-right vector-length vector-ref
         vector-reverse! vector-reverse-copy vector-reverse-copy! vector-set! vector-skip
         vector-skip-right vector-swap! vector-unfold vector-unfold-right vector= vector?
         (rename-out [%srfi-43:vector-map vector-map] [%srfi-43:vector-map! vector-map!]
                     [%srfi-43:vector-for-each vector-for-each] [%srfi-43:vector-count vector-count]
                     [%srfi-43:vector-fold vector-fold] [%srfi-43:vector-copy vector-copy]
                     [%srfi-43:vector-fold-right vector-fold-right]))
