#lang racket
;; The literals that Racket adds.
(list '[a {b}] '#:key #&1 #"bytes" '(1 . < . 2) "\u3bb\101")
(list (hash-ref #hash(("k" . (1 2))) (string #\k)) #hasheq((a . 1)) #hasheqv((1 . 2)))
(list (regexp-match #rx"a+" "baa") (regexp-match #px"\\d{2}" "a123") #rx"a" #px"b")
#<<END
two "raw"
lines \n
END
