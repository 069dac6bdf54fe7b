;; Optional and keyword parameters, and curried definitions.
(define (f a [b (* a 2)] #:key [key (list a b)] #:must must . rest) (list a b key must rest))
(writeln (list (f 1 #:must 0) (f #:key 'k 1 5 6 #:must 0) (keyword-apply f '(#:must) '(0) '(1))))
(define-syntax-rule (refused? e) (try (begin e #f) (catch (exn:fail:contract? x) #t)))
(writeln (list (refused? (f 1)) (refused? (f #:must 0)) (refused? (f 1 #:must 0 #:other 1))))
(define (((nested a) b) . c) (list a b c))
(writeln (((nested 1) 2) 3))
(writeln (list (procedure-arity car) (procedure-arity (lambda (a [b 1]) a)) (arity-at-least-value (procedure-arity map)) (object-name f)))
(writeln (let ([a 1] [b 2]) (set!-values (a b) (values b a)) (list a b (begin0 1 2) ((λ () 3)))))
