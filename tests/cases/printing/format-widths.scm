;; The destinations and widths of Guile's `format`.
(writeln (format #f "~5a|~5@a|~5d|~3,'0d|~,2f|~8,3f|" 'ab 'ab 42 7 3.14159 2))
(format #t "~a~%" 'shown)
(format (current-output-port) "~s~%" "shown")
