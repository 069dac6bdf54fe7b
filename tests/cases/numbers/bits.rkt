#lang racket
;; Integers of any size act as bits in two's complement.
(define big (expt 2 80))
(list (bitwise-and) (bitwise-and 12 10) (bitwise-ior 12 10) (bitwise-xor 12 10 1) (bitwise-not 5))
(list (bitwise-and (- big 1) -256) (bitwise-ior big -3) (bitwise-xor big -1) (bitwise-not big))
(map arithmetic-shift (list 1 1 -5 big (- -1 big) 3 -1) '(10 80 -1 -79 -80 61 -200))
(map integer-length (list 0 255 256 -256 -257 big))
(map bitwise-bit-set? (list 5 5 -1 big (- big)) '(0 1 500 80 79))
(bitwise-bit-field 255 2 5)
