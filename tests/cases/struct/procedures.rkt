#lang racket
;; prop:procedure makes a struct callable.
(struct adder (n) #:property prop:procedure (lambda (self x) (+ (adder-n self) x)))
(struct base (tag))
(struct wrapper base (f) #:property prop:procedure 0)
(struct named (name f) #:property prop:procedure (struct-field-index f))
(list ((adder 1) 2) (procedure? (adder 1)) (map (wrapper 'w -) '(1)) ((named 'n +) 1 2))
