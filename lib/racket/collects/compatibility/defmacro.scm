;;;; The names of Racket's `compatibility/defmacro` that are here.

#lang racket
(provide define-macro defmacro)
