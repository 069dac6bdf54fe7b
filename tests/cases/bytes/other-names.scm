;; R6RS's names, and bytes that will not do.
(define-syntax-rule (complaint expression)
  (displayln (with-handlers ([exn:fail? exn-message]) expression "no error")))
(define b (u8-list->bytevector '(1 2 3)))
(bytevector-fill! b 0 1)
(writeln (list (bytevector->u8-list b) (bytevector=? b #u8(1 0 0))))
(complaint (bytevector 256))
(complaint (utf8->string #u8(65 255)))
