;; Each submodule has its own names, and so has each level of them.
#lang racket
(module a racket
  (module inner racket (provide who) (define who 'a-inner))
  (module+ extra (provide (all-defined-out)) (define shown (list hidden 'extra)))
  (define hidden 'hidden))
(module b racket
  (module inner racket (provide who) (define who 'b-inner))
  (module never racket (displayln "never runs")))
(require (prefix-in a: (submod "." a inner)) (prefix-in b: (submod 'b inner)) (submod "." a extra))
(provide total)
(define total (list a:who b:who shown))
total
(module* helper racket/base
  (require (submod ".."))
  (provide doubled)
  (define doubled (append total total)))
(module+ main
  (require (submod ".." helper))
  (define total 'inner)
  (list total (length doubled)))
(module+ main 'second-part)
