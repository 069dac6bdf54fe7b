;;;; The names of R6RS's (rnrs hashtables) that are here.

#lang chezscheme
(provide equal-hash hashtable-clear! hashtable-contains? hashtable-copy hashtable-delete!
         hashtable-entries hashtable-keys hashtable-ref hashtable-set! hashtable-size
         hashtable-update! hashtable? make-eq-hashtable make-eqv-hashtable make-hashtable
         string-ci-hash string-hash symbol-hash)
