#lang racket
;; The constructor can have another name, automatic fields and a guard.
(define-struct posn (x y) #:transparent)
(define-struct (posn3 posn) (z) #:transparent)
(list (make-posn 1 2) (posn 1 2) (make-posn3 1 2 3))
(struct a (x) #:constructor-name new-a #:transparent)
(struct b (x) #:extra-constructor-name make-b #:transparent)
(list (new-a 1) (b 1) (make-b 2) (match (new-a 5) [(a x) x]))
(struct counter (name [count #:auto #:mutable]) #:auto-value 0 #:transparent)
(struct timer counter (unit) #:transparent)
(list (counter 'c) (timer 't 'ms))
(struct size (n) #:transparent #:guard (lambda (n name) (if (< n 0) (error name "negative") (* n 2))))
(struct area size (m) #:transparent #:guard (lambda (n m name) (values (+ n 1) name)))
(list (size 1) (area 1 2) (with-handlers ([exn:fail? exn-message]) (area -5 0)))
