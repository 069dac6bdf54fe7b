;; read takes one datum and leaves the rest of the port alone.
(define port (open-input-string "(a . b)x 12 ; c\n\"s\"rest\n#;skipped"))
(writeln (list (read port) (read-char port) (read port) (peek-char port) (read port)))
(writeln (list (read-line port) (eof-object? (read port))))
(define folding (open-input-string "#!fold-case A B"))
(writeln (list (read folding) (read folding)))
(define cycle (read (open-input-string "#0=(a . #0#)")))
(writeln (eq? cycle (cdr cycle)))
(writeln (with-input-from-string "current" read))
