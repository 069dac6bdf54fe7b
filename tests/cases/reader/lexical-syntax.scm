;; The lexical syntax of R7RS.
(import (scheme base) (scheme write))
(define (show . values) (write values) (newline))
(show #t #true #f #false '(a . (b . c)) '#(1 #(2)) (bytevector-u8-ref #u8(1 255) 1))
(show 'a #;'b #| c #| d |# |# 'e) ; f
(show (map symbol->string '(|a b| |\x41;| || + - ... +a -.x ->y a.b !$%&*/:<=>?^_~)))
(show (map char->integer '(#\a #\x #\x3bb #\( #\alarm #\backspace #\delete #\escape #\newline #\null
                           #\return #\space #\tab)))
(show (map char->integer (string->list "\a\b\t\n\r\"\\\|\x3bb;\
                                        z")))
(show #b101 #o17 #d10 #xFF #e1.5 #i1/2 #x#e10 #e#x10 1e2 -.5 +5 1. -inf.0)
(show (map car '('a `a ,a ,@a)))
#!fold-case
(SHOW 'Folded)
#!no-fold-case
(show 'Kept)
