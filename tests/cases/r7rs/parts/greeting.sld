(define-library (parts greeting)
  (export greet)
  (import (scheme base))
  (begin (define (greet) 'hello)))
