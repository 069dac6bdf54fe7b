;; An `#%app` that makes a procedure of a call with `_` in it, and a vector of one in braces.
#lang racket
(module fancy racket/base
  (require (for-syntax racket/base))
  (provide (rename-out [app #%app]))
  (define-syntax (app stx)
    (define parts (cdr (syntax->list stx)))
    (define (hole? part) (and (identifier? part) (free-identifier=? part #'_)))
    (define filled (map (λ (part) (if (hole? part) (car (generate-temporaries '(x))) part)) parts))
    (define holes (for/list ([old parts] [new filled] #:when (hole? old)) new))
    (cond [(eqv? (syntax-property stx 'paren-shape) #\{) #`(vector #,@parts)]
          [(null? holes) #`(#%app #,@parts)]
          [else #`(λ #,holes (#%app #,@filled))])))
(require 'fancy)
(map (- _ 1) '(1 2))
((list _ 'and _) 1 2)
((sort _ < #:key -) '(1 2))
{1 (+ 1 1) {3}}
(define-syntax (counted stx) (datum->syntax stx (length (syntax->list stx))))
(counted _ _)
