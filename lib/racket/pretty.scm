;;;; The names of Racket's `racket/pretty` that are here.

#lang racket
(provide pretty-display pretty-format pretty-print pretty-print-columns pretty-write)
