#lang racket
;; A match expander is a macro for patterns.
(define-match-expander two
  (syntax-rules () [(_ a b) (list 'two a b)])
  (syntax-rules () [(_ a b) (list 'two a b)]))
(match (two 1 (two 2 3)) [(two a (two b c)) (list a b c)])
(define-match-expander anything (lambda (form) #'hidden))
(match '(1 2) [(list (anything) (anything)) 'separate] [_ 'shared])
