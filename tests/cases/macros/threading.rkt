;; Threading macros, with a placeholder that is compared by binding.
#lang racket
(module threading racket
  (require syntax/parse/define (for-syntax racket/list syntax/parse))
  (provide ~> and~> lambda~>)
  (begin-for-syntax
    (define-syntax-class clause
      #:attributes (call position)
      #:literals (_)
      (pattern name:id #:with call #'(name) #:attr position 0)
      (pattern (head:expr before ... _ after ...)
        #:with call (datum->syntax this-syntax (syntax->list #'(head before ... after ...)) this-syntax this-syntax)
        #:attr position (length (syntax->list #'(before ...))))
      (pattern (head:expr argument ...) #:with call this-syntax #:attr position 0))
    (define (inserted call position value)
      (define-values (before after) (split-at (syntax->list call) (+ position 1)))
      (datum->syntax call (append before (list value) after) call call)))
  (define-syntax-parser ~>
    [(_ value:expr) #'value]
    [(_ value:expr step:clause more ...) #`(~> #,(inserted #'step.call (attribute step.position) #'value) more ...)])
  (define-syntax-parser and~>
    [(_ value) #'value]
    [(_ value step more ...) #'(let ([v value]) (and v (and~> (~> v step) more ...)))])
  (define-syntax-parse-rule (lambda~> step ...) (lambda (v) (~> v step ...))))
(require 'threading)
(~> '(3 1 2) (sort <) (map add1 _) (apply + _) number->string)
(let ([_ 10]) (~> 1 (- _)))
(list (and~> '(1 2) (memv 2 _) car) (and~> '(1 2) (memv 3 _) car))
(map (lambda~> (* 2) (- 10 _)) '(1 2))
(~> '((2) (1)) (sort < #:key car))
