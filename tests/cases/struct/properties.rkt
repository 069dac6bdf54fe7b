#lang racket
;; A program can make properties of its own, which subtypes inherit.
(define-values (prop:sound sound? sound-of) (make-struct-type-property 'sound))
(struct cat () #:property prop:sound "meow")
(struct kitten cat ())
(list (sound? (kitten)) (sound? 5) (sound-of (kitten)) (sound-of struct:cat))
