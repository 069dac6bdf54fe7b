;; Arithmetic, paths and keywords follow the module's language, and printing the main program.
(module parts racket
  (provide results tagged)
  (define (tagged x #:with [with 'none]) (list x with))
  (define (results) (list (* 0 1.5) (exp 0) (string? (build-path "a")) (map tagged '(#:with)))))
(require 'parts racket/list racket/base)
(writeln (results))
(writeln (list (* 0 1.5) (exp 0) (string? (build-path "a")) (map + '(1 2) '(1))))
(writeln (list (tagged 1 #:with 2) ((car (list tagged)) 1 #:with 2) (apply tagged 1 #:with 2 '())))
(define (own x #:with [with 'none]) (list x with))
(writeln (list (apply own '(1 #:with 2)) (list #:a 1) ((lambda all (apply own all)) 1 #:with 3)))
