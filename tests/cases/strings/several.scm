;; Walking several strings stops at the shortest.
(string-for-each (lambda (a b) (display (string a b))) "abc" "xy")
(newline)
