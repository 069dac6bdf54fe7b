#lang racket
;; The messages that programs often print are worded as Racket's.
(define-syntax-rule (message e) (with-handlers ([exn:fail? exn-message]) e))
(writeln (message (car '())))
(writeln (message (+ 1 "a")))
(writeln (message (hash-ref (hash) 'k)))
(writeln (message (raise-argument-error 'f "positive?" -1)))
(writeln (message (raise-arguments-error 'f "too far" "limit" 3)))
(writeln (message (raise-user-error 'f "bad ~a" 1)))
