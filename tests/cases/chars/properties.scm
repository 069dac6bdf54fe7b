;; Characters have their Unicode properties.
(define (passing test) (list->string (filter test (string->list "aZλ7٣ !+"))))
(writeln
 (map passing (list char-alphabetic? char-numeric? char-whitespace? char-blank? char-upper-case?)))
(writeln (map passing (list char-lower-case? char-punctuation? char-symbolic? char-graphic?)))
(writeln (list (char? #\a) (char? "a") (char-iso-control? #\tab) (char-general-category #\A)))
(writeln (list (char->integer #\λ) (integer->char 955)))
(writeln (list (char-upcase #\ä)
               (char-upcase #\ß)
               (char-downcase #\Σ)
               (char-foldcase #\ς)
               (char-upcase #\1)))
