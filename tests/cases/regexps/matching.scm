;; Finding matches and their groups.
(writeln
 (list (regexp-match #rx"(a)(x)?(b+)" "λabb") (regexp-match #rx"z" "a") (regexp-match "b." "abc")))
(writeln (list (regexp-match-positions #rx"b(c)" "λλbc") (regexp-match #rx"^b" "ab" 1 #f)))
(writeln (list (regexp-match? #rx"a" "bab") (regexp-match-exact? #rx"a+" "aab") (regexp? "a")))
(writeln (list (regexp-match* #rx"x*" "1x2")
               (regexp-match* #rx"^a" "aa")
               (regexp-match-positions* "a" "aba")))
(writeln (regexp-match* #px"(\\w)=(\\d)" "a=1 b=2" #:match-select cdr))
(writeln (regexp-match* #rx"-" "a-b" #:gap-select? #t))
(writeln (list (regexp "a") (pregexp? (pregexp "a")) (regexp-quote "1+(2)") (regexp-quote "a" #f)))
