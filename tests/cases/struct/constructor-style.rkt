#lang racket
;; make-constructor-style-printer follows the mode.
(require racket/struct)
(struct bag (items)
  #:property prop:custom-write
  (make-constructor-style-printer (lambda (self) 'bag) (lambda (self) (bag-items self))))
(printf "~a ~s ~v\n" (bag '("a" b)) (bag '("a" b)) (bag '("a" b)))
(map struct-type-property? (list prop:procedure 5))
