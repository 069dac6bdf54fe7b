;; The string procedures that Guile programs take from SRFI 13.
(writeln
 (list (string-index "banana" #\n) (string-index "banana" #\n 3) (string-index "ab" char-numeric?)))
(writeln
 (list (string-rindex "banana" #\n) (string-index-right "ab" #\z) (string-contains "banana" "nan")))
(writeln (list (string-count "banana" #\a) (string-null? "") (string-reverse "abc")))
(writeln (list (string-pad "12" 4) (string-pad "12345" 3) (string-pad-right "ab" 3 #\.)))
(writeln (list (string-take "abc" 1) (string-drop "abc" 1) (string-take-right "abc" 1)))
(writeln (list (string-drop-right "abc" 1) (string-trim-right " a ") (string-trim-both "xax" #\x)))
(writeln (list (string-trim "xax" #\x) (string-split "a::b:" #\:) (string-tokenize " a  b ")))
(writeln (list (string-filter char-numeric? "a1b2") (string-delete #\a "banana")))
(writeln
 (list (string-any char-numeric? "a1") (string-every #\a "ab") (string-concatenate '("a" "b"))))
(writeln (list (string-fold cons '() "ab") (string-fold-right cons '() "ab")))
(writeln (list (string-join '("a" "b") "/" 'prefix) (string-replace "abcd" "X" 1 3)))
(writeln (string-tabulate (lambda (i) #\z) 2))
