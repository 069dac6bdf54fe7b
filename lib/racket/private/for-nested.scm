;;;; The `for*` family, in which each clause is nested in the one before it.

#lang sfcc/base
(require racket/private/for)
(provide for* for*/list for*/vector for*/string for*/sum for*/product for*/and for*/or for*/first
         for*/last for*/fold for*/lists for*/foldr for*/fold/derived)

;;; (for* (clause ...) body ...)
;;; Like `for`, with nested clauses.
(define-syntax-rule (for* clauses body ...)
  (for (#:nested . clauses) body ...))

;;; (for*/list (clause ...) body ...)
;;; Like `for/list`, with nested clauses.
;;;   (for*/list ([i 3] [j i]) (list i j))  ; => ((1 0) (2 0) (2 1))
(define-syntax-rule (for*/list clauses body ...)
  (for/list (#:nested . clauses) body ...))

;;; (for*/vector [#:length count [#:fill value]] (clause ...) body ...)
;;; Like `for/vector`, with nested clauses.
(define-syntax for*/vector
  (syntax-rules ()
    [(_ #:length count #:fill value clauses body ...)
     (for/vector #:length count #:fill value (#:nested . clauses) body ...)]
    [(_ #:length count clauses body ...) (for/vector #:length count (#:nested . clauses) body ...)]
    [(_ clauses body ...) (for/vector (#:nested . clauses) body ...)]))

;;; (for*/string (clause ...) body ...)
;;; Like `for/string`, with nested clauses.
(define-syntax-rule (for*/string clauses body ...)
  (for/string (#:nested . clauses) body ...))

;;; (for*/sum (clause ...) body ...)
;;; Like `for/sum`, with nested clauses.
(define-syntax-rule (for*/sum clauses body ...)
  (for/sum (#:nested . clauses) body ...))

;;; (for*/product (clause ...) body ...)
;;; Like `for/product`, with nested clauses.
(define-syntax-rule (for*/product clauses body ...)
  (for/product (#:nested . clauses) body ...))

;;; (for*/and (clause ...) body ...)
;;; Like `for/and`, with nested clauses.
(define-syntax-rule (for*/and clauses body ...)
  (for/and (#:nested . clauses) body ...))

;;; (for*/or (clause ...) body ...)
;;; Like `for/or`, with nested clauses.
(define-syntax-rule (for*/or clauses body ...)
  (for/or (#:nested . clauses) body ...))

;;; (for*/first (clause ...) body ...)
;;; Like `for/first`, with nested clauses.
(define-syntax-rule (for*/first clauses body ...)
  (for/first (#:nested . clauses) body ...))

;;; (for*/last (clause ...) body ...)
;;; Like `for/last`, with nested clauses.
(define-syntax-rule (for*/last clauses body ...)
  (for/last (#:nested . clauses) body ...))

;;; (for*/fold ([accumulator start] ... [#:result expression]) (clause ...) body ...)
;;; Like `for/fold`, with nested clauses.
(define-syntax-rule (for*/fold accumulators clauses body ...)
  (for/fold accumulators (#:nested . clauses) body ...))

;;; (for*/lists (name ... [#:result expression]) (clause ...) body ...)
;;; Like `for/lists`, with nested clauses.
(define-syntax-rule (for*/lists names clauses body ...)
  (for/lists names (#:nested . clauses) body ...))

;;; (for*/foldr ([accumulator start] ... option ...) (clause ...) body ...)
;;; Like `for/foldr`, with nested clauses.
(define-syntax-rule (for*/foldr accumulators clauses body ...)
  (for/foldr accumulators (#:nested . clauses) body ...))

;;; (for*/fold/derived origin ([accumulator start] ...) (clause ...) body ...)
;;; The same as `for*/fold`, for a macro that stands for a loop.
(define-syntax-rule (for*/fold/derived origin . loop) (for*/fold . loop))
