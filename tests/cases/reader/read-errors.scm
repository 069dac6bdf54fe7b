;; Malformed text is a read error.
(for ([text '("(a" ")" "\"a" "#\\nonesuch" "(a . )" "#u8(300)" "#1#" "'" "#<procedure>")])
  (displayln (guard (e [(read-error? e) (exn-message e)]) (read (open-input-string text)))))
