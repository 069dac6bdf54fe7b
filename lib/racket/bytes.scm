;;;; The names of Racket's `racket/bytes` that are here.

#lang racket
(provide bytes-append* bytes-join)
