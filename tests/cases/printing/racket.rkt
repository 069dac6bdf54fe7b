#lang racket
;; Values print as Racket prints them.
(list 'a "b" #\nul #"c" '#:d (box 1) (vector) ''e)
(list (set 1) 'a '(b) (cons 1 (set)))
(list (hash 'b 2 'a 1) (make-hash) (hasheq 1 2) #rx"a" #px"b" car)
(begin (print 'a) (println "b") (writeln (set 1)))
(pretty-print (build-list 4 (lambda (i) (make-list 3 (make-string 8 #\x)))))
(pretty-write '(a "b"))
(pretty-display '(a "b"))
