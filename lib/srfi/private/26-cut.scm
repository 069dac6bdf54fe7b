;;;; SRFI 26's notation for a call with some of its arguments left open.

#lang sfcc/base
(require racket/private/unsupported)
(provide cut cute)

;;; (cut procedure argument ...)
;;; The call as a procedure, with a parameter for each `<>`, and the remaining ones for `<...>`.
;;;   (map (cut - 10 <>) '(1 2))  ; => (9 8)
(define-syntax-rule (cut part ...) (gather-slots #f () () part ...))

;;; (cute procedure argument ...)
;;; Like `cut`, but evaluates the other parts once, when the procedure is made.
(define-syntax-rule (cute part ...) (gather-slots #t () () part ...))

(define-syntax gather-slots
  (syntax-rules (<> <...>)
    [(_ eager? slots call) (lambda slots call)]
    [(_ eager? (slot ...) (part ...) <...>) (lambda (slot ... . rest) (apply part ... rest))]
    [(_ eager? (slot ...) (part ...) <> . more)
     (gather-slots eager? (slot ... new) (part ... new) . more)]
    [(_ #f slots (part ...) next . more) (gather-slots #f slots (part ... next) . more)]
    [(_ #t slots (part ...) next . more)
     (let ([value next]) (gather-slots #t slots (part ... value) . more))]))
