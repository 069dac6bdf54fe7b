(define-syntax-rule (define-twice a b value)
  (begin (define a value) (define b a)))
