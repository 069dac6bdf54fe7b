;; Strings are ordered by code point, and their case follows Unicode's full rules.
(define (table . relations)
  (map (lambda (holds?) (list (holds? "a" "B") (holds? "b" "B") (holds? "a" "ab" "b"))) relations))
(writeln (table string=? string<? string>? string<=? string>=?))
(writeln (table string-ci=? string-ci<? string-ci>? string-ci<=? string-ci>=?))
(writeln (list (string-upcase "Maße") (string-downcase "ΟΔΟΣ ΣΑ") (string-foldcase "Maße ΟΔΟΣ")))
(writeln (list (string-ci=? "Fuß" "FUSS") (string-titlecase "the o'clock NEWS-hour")))
