;; What `write` and `display` make of each kind of datum.
(writeln '(#\a #\space #\newline #\null #\delete #\x1 #\λ))
(writeln "tab\t quote\" slash\\ bell\a \x1;")
(writeln (map string->symbol '("" "a b" "1" "+" "." "a|b")))
(writeln (list (void) eof #u8(1) ''a '(1 . 2)))
(displayln '("a b" #\c |d e|))
(define twice (let ([part (list 1)]) (list part part)))
(for-each (lambda (show) (show twice) (display ";")) (list write write-shared write-simple))
(newline)
