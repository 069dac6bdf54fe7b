#lang racket
(require (for-syntax syntax/parse) syntax/parse/define)
(define-syntax (describe stx)
  (syntax-parse stx
    #:datum-literals (to)
    [(_ x:id) #''name]
    [(_ a:number to b:number) #:when (< (syntax-e #'a) (syntax-e #'b)) #''rising]
    [(_ (k:id v:expr) ...+) #:with (name ...) #'(k ...) #''(name ...)]
    [(_ . _) #''other]))
(writeln (list (describe x) (describe 1 to 2) (describe 2 to 1) (describe (a 1) (b 2)) (describe (1 2)) (describe)))
(define-syntax-parse-rule (twice f:id e:expr) (f (f e)))
(writeln (twice add1 1))
