#lang racket
;; Bytes that are not UTF-8 reach a port whole from inside other values, and from a template.
(struct wrapped (bytes)
  #:methods gen:custom-write
  [(define (write-proc self port mode) (display (wrapped-bytes self) port))])
(define raw (bytes 255 65 200))
(define-syntax-rule (written body) (bytes->list (with-output-to-bytes (λ () body))))
(written (displayln (list raw (vector raw))))
(written (printf "<~a>" raw))
(written (display (list raw (wrapped raw) raw)))
