#lang racket
;; A struct can print itself, also inside other data.
(struct money (cents)
  #:methods gen:custom-write
  [(define (write-proc self port mode)
     (fprintf port (if mode "<$~a>" "$~a") (/ (money-cents self) 100)))])
(struct tag (name) #:property prop:custom-write (lambda (self port mode) (write (tag-name self) port)))
(displayln (money 500))
(writeln (list (money 100) (vector (tag "t"))))
(format "~a and ~s" (money 100) (money 200))
(~a (money 300))
(money 400)
