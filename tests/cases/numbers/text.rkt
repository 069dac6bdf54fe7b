#lang racket
;; Numbers to text and back, in any radix.
(list (number->string 255 16) (number->string -5/3 2) (number->string 0.1) (number->string 1e100))
(map string->number '("12" "-1.5e2" "#xff" "1/2" "#e0.5" "+inf.0" "1+i" "" "-" "1x" "1/0" "."))
(list (string->number "ff" 16) (string->number "12" 2) (string->number "#d10" 16))
