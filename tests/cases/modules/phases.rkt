;; A module that is required for syntax has a state of its own there.
#lang racket
(module counter racket
  (provide next! table)
  (define n 0)
  (define table (make-hash))
  (hash-set! table 'filled #t)
  (define (next!) (set! n (+ n 1)) n))
(module writer racket
  (require (for-template racket/base (submod ".." counter)))
  (provide write-next)
  (define (write-next) #'(next!)))
(require 'counter (for-syntax 'counter 'writer))
(define-syntax (counted stx) (datum->syntax stx (+ (next!) (if (hash-ref table 'filled #f) 100 0))))
(define-syntax (later stx) (write-next))
(list (counted) (counted) (next!) (later))

;; What the program binds hides nothing from its transformers.
(define (length x) 'mine)
(define-syntax (size stx) (datum->syntax stx (length (syntax->list stx))))
(list (size a b) (length '()))
(let ([list 'shadowed])
  (define-syntax (pair stx) (datum->syntax stx (list #'cons 1 2)))
  (pair))
