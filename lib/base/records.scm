;;;; R7RS records.

(provide define-record-type)

;;; (define-record-type name (constructor field ...) predicate [field accessor [modifier]] ...)
;;; Defines a record type and its procedures. With `(name #:procedure f)` as the name, calling a
;;; record calls `f` with the record and the arguments.
;;;   (let () (define-record-type point (point* x) point? [x point-x]) (point-x (point* 1)))  ; => 1
(define-syntax define-record-type
  (syntax-rules ()
    [(_ (name #:procedure behaviour) . more)
     (define-record name 'opaque (list (cons 'procedure behaviour)) . more)]
    [(_ (name #:opaque) . more) (define-record name 'opaque '() . more)]
    [(_ name constructor predicate field ...) (define-record name 'named '() constructor predicate field ...)]))

(define-syntax-rule (define-record name style properties (constructor given ...) predicate [field . procedures] ...)
  (begin
    (define type (%make-record-type 'name #f '(field ...) style properties))
    (define name type)
    (define constructor (let ([field #f] ...) (lambda (given ...) (%record type field ...))))
    (define (predicate value) (%record-of? value type))
    (define-fields type 0 procedures ...)))

(define-syntax define-fields
  (syntax-rules ()
    [(_ type index) (begin)]
    [(_ type index () . more) (define-fields type (+ index 1) . more)]
    [(_ type index (accessor modifier ...) . more)
     (begin (define (accessor record) (%record-ref record type index))
            (define (modifier record value) (%record-set! record type index value))
            ...
            (define-fields type (+ index 1) . more))]))
