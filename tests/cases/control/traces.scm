;; A trace lists the program's own frames, innermost first.
(define (inner x) (+ 1 (car x)))
(define (middle x) (list (map inner (list x))))
(define (by-tail-call x) (for-each display x))
(define (trace-of thunk)
  (try (list (thunk)) (catch e (map (lambda (frame) (list (car frame) (third frame))) (take (exn-trace e) 2)))))
(writeln (trace-of (lambda () (middle 1))))
(writeln (car (trace-of (lambda () (by-tail-call 1)))))
