;;;; A body that may end in a definition.

#lang sfcc/base
(provide block)

;;; (block form ...)
;;; Like `(let () form ...)`, but gives void if there is no expression at the end.
(define-syntax (block form)
  (syntax-case form ()
    [(_ part ... (head . rest))
     (not (regexp-match? #rx"^define" (format "~a" (syntax-e #'head))))
     #'(let () part ... (head . rest))]
    [(_ part ... last) (not (stx-pair? #'last)) #'(let () part ... last)]
    [(_ part ...) #'(let () part ... (void))]))
