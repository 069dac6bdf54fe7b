;;;; The names of Racket's `syntax/stx` that are here.

#lang racket
(provide stx->list stx-car stx-cdr stx-list? stx-map stx-null? stx-pair?)
