#lang racket
;; A struct defines a constructor, a predicate, accessors and any setters.
(struct point (x [y #:mutable]))
(define p (point 1 2))
(set-point-y! p 3)
(list (point? p) (point? 5) (point-x p) (point-y p) p (map point-x (map point '(1) '(2))))
(struct cell (value) #:mutable)
(let ([c (cell 1)]) (set-cell-value! c 2) (cell-value c))
(struct nothing ())
(list (nothing? (nothing)) point point? point-x set-point-y!)
(with-handlers ([exn:fail:contract? (lambda (e) 'wrong-type)]) (point-x (cell 1)))
(with-handlers ([exn:fail:contract:arity? (lambda (e) 'wrong-count)]) (apply point '(1)))
