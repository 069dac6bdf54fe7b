;; Characters are ordered by code point.
(define (table . relations)
  (map (lambda (holds?) (list (holds? #\a #\B) (holds? #\b #\B) (holds? #\a #\b #\b))) relations))
(writeln (table char=? char<? char>? char<=? char>=?))
(writeln (table char-ci=? char-ci<? char-ci>? char-ci<=? char-ci>=?))
