#lang racket
;; Each way to provide and to require.
(module shapes racket
  (provide (struct-out point) (rename-out [origin zero]) (prefix-out s: area))
  (struct point (x y))
  (define origin (point 0 0))
  (define (area p) (* (point-x p) (point-y p))))
(module numbers racket
  (provide (except-out (all-defined-out) three))
  (define one 1)
  (define two 2)
  (define three 3))
(require 'shapes (rename-in 'numbers [one uno]) (prefix-in n: (except-in 'numbers two)) (only-in racket/list [first head]))
(writeln (list (s:area (point 2 3)) (point-x zero) (match zero [(point x y) y]) uno two n:one (head '(9))))
(module+ test (displayln "not run"))
(module+ main (define two 'shadowed) (displayln (list uno two)))
