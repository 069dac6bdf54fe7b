#lang racket
;; A quasiquoted pattern is constant but for what it unquotes.
(match '(let ([x 1] [y 2]) x y) [`(let ([,names ,values] ...) ,body ...) (list names values body)])
(match '(f 1 2) [`(g . ,_) 'g] [`(f . ,arguments) arguments])
(match '(f 1 2) [`(f ,@arguments) arguments])
(match '(1 2 3 4) [`(1 ,@(list a b) 4) (list a b)])
(match #(p 1) [`#(p ,(? odd? n)) n])
(match '(_ "s" ()) [`(_ "s" ()) 'constants])
