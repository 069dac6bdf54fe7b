;; Names from MIT Scheme.
(writeln (list (string-search-forward "a" "banana" 2) (string-search-backward "an" "banana" 6)))
(writeln (list (string-search-all "ana" "banana") (string-head "abc" 1) (string-tail "abc" 1)))
(writeln (list (string-pad-left "7" 2) (string-trim-left " a ") (char->string #\a)))
