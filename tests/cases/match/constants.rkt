#lang racket
;; Constants match by equal?, and `_` and variables match anything.
(define (kind v)
  (match v
    [1 'one] [2.5 'float] ["s" 'string] [#\c 'char] [#f 'false] ['() 'null] ['sym 'symbol]
    ['(a (b)) 'tree] ['#:key 'keyword] [100000000000000000000 'big] [(var other) (list other)]))
(map kind (list 1 2.5 (string #\s) #\c #f '() 'sym '(a (b)) '#:key (expt 10 20) 1.0))
(match 5 [else else])
(with-handlers ([exn:fail? exn-message]) (match '(1 "a") [1 'one]))
