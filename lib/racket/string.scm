;;;; The names of Racket's `racket/string` that are here.

#lang racket
(provide non-empty-string? string-append* string-contains? string-join string-normalize-spaces
         string-prefix? string-replace string-split string-suffix? string-trim)
