;; Names from Guile, R6RS and MIT Scheme.
(define in (open-input-string "a\nb"))
(writeln (list (get-line in) (get-string-all in) (object->string "s") (simple-format #f "~a" 1)))
(put-string (current-output-port) "x")
(fresh-line)
(fresh-line)
(write-line 'y)
(pp '(a "b"))
(force-output)
