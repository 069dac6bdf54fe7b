;; Classes, contracts and units say that they are absent.
(for ([form '((class object%) (define/contract (f) any 1) (unit (import) (export)))])
  (displayln (guard (e [#t (car (string-split (exn-message e) ";"))])
               (eval form (interaction-environment)))))
