;; Digits of any script have a value.
(define-syntax-rule (complaint expression)
  (displayln (with-handlers ([exn:fail? exn-message]) expression "no error")))
(writeln (map digit-value (string->list "07٣९x")))
(writeln (list (char->digit #\f 16) (char->digit #\9 8) (digit->char 11 16) (digit->char 10)))
(complaint (integer->char #xD800))
