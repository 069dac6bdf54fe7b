;; Reading from strings and writing to them.
(define in (open-input-string "λx\nsecond\nrest"))
(writeln
 (let* ((a (peek-char in)) (b (read-char in)) (c (read-line in))) (list a b c (char-ready? in))))
(writeln (read-string 3 in))
(writeln (read-string 99 in))
(writeln (map eof-object?
              (list (read-char in) (peek-char in) (read-line in) (read-string 1 in) (eof-object))))
(define out (open-output-string))
(write-char #\λ out)
(write-string "abcd" out 1 3)
(newline out)
(flush-output-port out)
(parameterize ((current-output-port out)) (write "q") (display "q"))
(writeln (get-output-string out))
