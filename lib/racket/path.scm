;;;; The names of Racket's `racket/path` that are here.

#lang racket
(provide file-name-from-path normalize-path path-get-extension path-has-extension? path-only)
