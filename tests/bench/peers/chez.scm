;; Prepended to a benchmark: R7RS's records on Chez Scheme's own.
(import (rename (only (chezscheme) define-record-type) (define-record-type define-chez-record)))
(define-syntax define-record-type
  (syntax-rules ()
    ((_ type (make field ...) test (name . procedures) ...)
     (define-record-fields (type make test) () (name . procedures) ...))))
(define-syntax define-record-fields
  (syntax-rules ()
    ((_ names (done ...)) (define-chez-record names (fields done ...)))
    ((_ names (done ...) (name get) . more) (define-record-fields names (done ... (immutable name get)) . more))
    ((_ names (done ...) (name get set) . more) (define-record-fields names (done ... (mutable name get set)) . more))))
