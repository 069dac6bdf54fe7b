;; Splitting and replacing.
(writeln
 (list (regexp-split #rx"," ",a,") (regexp-split #rx"" "ab") (regexp-split #rx" *" "ab  c")))
(writeln (list (regexp-replace #rx"a" "banana" "[&]") (regexp-replace #rx"z" "a" "b")))
(writeln
 (list (regexp-replace* #rx"(a)(x)?" "banana" "\\1\\2\\&") (regexp-replace* #rx"x*" "ab" "-")))
(writeln
 (regexp-replace* #px"(\\w)(\\w*)" "to be" (lambda (all a b) (string-append (string-upcase a) b))))
(writeln (regexp-replace #rx"a" "a" (regexp-replace-quote "&\\1")))
