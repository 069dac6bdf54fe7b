#lang racket
;; ~r and real->decimal-string round to a number of places.
(list (~r 1234.5678) (~r 1/3) (~r 100) (~r 2.5 #:precision 0) (~r 0.999 #:precision 2) (~r -0.0))
(list (~r 1.5 #:precision '(= 3)) (~r 50 #:precision '(= 0)) (~r 0.15 #:precision 1) (~r 1e22))
(list (~r -5 #:min-width 4 #:pad-string "0") (~r 1.5 #:min-width 8 #:pad-string "abc"))
(for/list ([sign '(+ ++ parens ("p" "z" ("<" ">")))]) (map (lambda (n) (~r n #:sign sign)) '(1 0 -1)))
(list (~r 255 #:base 16) (~r 255.5 #:base '(up 16)) (~r 255 #:base 16 #:notation 'exponential))
(for/list ([n '(0 12345 0.00012 9.9999)]) (~r n #:notation 'exponential #:precision 2))
(~r 1234 #:notation (lambda (n) 'exponential) #:format-exponent "E")
(list (~r 1234567.5 #:group-sep "." #:decimal-sep ",") (~r 1234567 #:groups '(2 3) #:group-sep ","))
(map real->decimal-string '(3.14159 0.125 -0.001 2.5 1/3) '(2 2 2 0 5))
