;;;; The names of Racket's `racket/syntax` that are here.

#lang racket
(provide define/with-syntax format-id format-symbol generate-temporary with-syntax*)
