;; Shows how a guest ended: its values, or the reason for its failure and what it raised.
(define-syntax-rule (show-outcome datum option ...)
  (writeln (with-handlers ([sandbox-error? describe])
             (call-with-values (lambda () (sandbox datum option ...)) list))))

(define (describe failure)
  (let ([reason (sandbox-error-reason failure)] [value (sandbox-error-value failure)])
    (cond [(exn? value) (list reason (car (string-split (exn-message value) "\n")))]
          [value (list reason value)]
          [else reason])))
