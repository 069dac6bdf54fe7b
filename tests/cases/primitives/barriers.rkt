#lang racket
;; Racket's barrier lets jumps out, and none in.
(define-syntax-rule (refused? e)
  (with-handlers ([exn:fail:contract:continuation? (lambda (_) #t)]) (call-with-continuation-prompt (lambda () e #f))))
(define-syntax-rule (walled e) (call-with-continuation-barrier (lambda () e)))
(define-syntax-rule (delimited e) (call-with-continuation-prompt (lambda () e)))
(writeln (list (let/cc k (walled (k 1))) (let/ec k (walled (k 2))) (walled (+ 1 (let/cc k (k 2))))))
(writeln (let ([inside (delimited (walled (let/cc k k)))]) (refused? (inside 1))))
(writeln (refused? (walled (call-with-composable-continuation values))))
(writeln (refused? (walled (delimited (call-with-composable-continuation values)))))
(writeln (with-continuation-mark 'a 1 (walled (continuation-mark-set-first #f 'a))))
