;; Racket's ways to split, join, trim and replace.
(writeln (list (string-split "  a b\t\nc ") (string-split "") (string-split " a " #:trim? #f)))
(writeln
 (list (string-split ",a,,b," ",") (string-split "a,,b" "," #:repeat? #t) (string-split "abc" "")))
(writeln (list (string-split ",a," "," #:trim? #f)
               (string-split "a1b22c" #px"\\d+")
               (string-split "," ",")))
(writeln (list (string-join '()) (string-join '("a" "b")) (string-join '("a" "b") "")))
(writeln (string-join '("a" "b" "c") ", " #:before-first "[" #:before-last " or " #:after-last "]"))
(writeln (list (string-trim " a ") (string-trim " a " #:left? #f) (string-trim "--a--" "-")))
(writeln (list (string-trim "--a--" "-" #:repeat? #t)
               (string-trim "aaa" "aa")
               (string-trim "1a2" #px"\\d")))
(writeln (list (string-normalize-spaces " a \n b ") (string-normalize-spaces "a,b" "," "+")))
(writeln (list (string-replace "aXbX" "X" "--") (string-replace "aXbX" "X" "" #:all? #f)))
(writeln (list (string-replace "ab" "" "-") (string-replace "a1" #px"\\d" "&")))
(writeln
 (list (string-prefix? "abc" "ab") (string-suffix? "abc" "ab") (string-contains? "abc" "bc")))
(writeln
 (list (non-empty-string? "") (string-append* "a" '("b" "c")) (string->immutable-string "a")))
(writeln (build-string 3 (lambda (i) (integer->char (+ i 97)))))
