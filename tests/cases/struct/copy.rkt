#lang racket
;; struct-copy replaces some fields.
(struct point (x y) #:transparent)
(struct point3 point (z) #:transparent)
(define p (point3 1 2 3))
(list (struct-copy point3 p [z 0] [x #:parent point 9]) (struct-copy point p [y 0]) p)
