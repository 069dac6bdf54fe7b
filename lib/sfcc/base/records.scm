;;;; R7RS records.

#lang sfcc/base
(require sfcc/primitives sfcc/base/record-shorthands racket/private/struct-properties)
(provide define-record-type (internal-out %check-fields %define-fields %printer-property))

;;; (define-record-type name (constructor field ...) predicate [field accessor [modifier]] ...)
;;; Defines a record type and its procedures. The name may be `(name parent)`; or `(name #:opaque)`,
;;; to hide the fields in print; or `(name #:procedure f)`, so that calling a record calls `f` with
;;; the record and the arguments; or `(name #:printer f)`, to compare by fields and print by calling
;;; `f` with the record and a port. A bare constructor takes every field. For the constructor or the
;;; predicate, #t gives the usual name and #f none. A field may be `field`, or `(field)` if mutable.
;;; R6RS's form, with `fields`, `parent` and `protocol` clauses, works too.
;;;   (let () (define-record-type point (point* x) point? [x point-x]) (point-x (point* 1)))  ; => 1
(define-syntax define-record-type
  (syntax-rules ()
    [(_ (name #:procedure behaviour) . more)
     (define-record name 'opaque (list (cons 'procedure behaviour)) . more)]
    [(_ (name #:properties entries) . more) (define-record name 'opaque entries . more)]
    [(_ (name #:printer printer) . more)
     (define-record name 'transparent (list (%printer-property printer)) . more)]
    [(_ (name #:opaque) . more) (define-record name 'opaque '() . more)]
    [(_ (name parent) . more) (%define-record-in-general (name parent) . more)]
    [(_ name constructor (keyword . operands) . clauses)
     (%define-record-in-general name constructor (keyword . operands) . clauses)]
    [(_ name constructor #t . fields) (%define-record-in-general name constructor #t . fields)]
    [(_ name constructor #f . fields) (%define-record-in-general name constructor #f . fields)]
    [(_ name (constructor given ...) predicate [field accessor . modifier] ...)
     (begin (%check-fields (field ...) given ...)
            (define-record name 'named '() (constructor given ...) predicate
              [field accessor . modifier] ...))]
    [(_ . more) (%define-record-in-general . more)]))

;; Expands to nothing, unless a constructor's parameter is not among the fields.
(define-syntax-rule (%check-fields (field ...) given ...)
  (begin (define-syntax check
           (syntax-rules (field ...)
             [(check field) (begin)]
             ...
             [(check other)
              (%blame other "this parameter of the constructor is not a field"
                      "each one needs a clause such as (field accessor)")]))
         (check given)
         ...))

(define-syntax-rule (define-record name style properties (constructor given ...) predicate
                      [field . procedures] ...)
  (begin
    (define type (%make-record-type 'name #f '(field ...) style properties))
    (define name type)
    (define constructor (let ([field #f] ...) (lambda (given ...) (%record type field ...))))
    (define (predicate value) (%record-of? value type))
    (%define-fields type 0 procedures ...)))

(define-syntax %define-fields
  (syntax-rules ()
    [(_ type index) (begin)]
    [(_ type index () . more) (%define-fields type (+ index 1) . more)]
    [(_ type index (accessor modifier ...) . more)
     (begin (define (accessor record) (%record-ref record type index))
            (define (modifier record value) (%record-set! record type index value))
            ...
            (%define-fields type (+ index 1) . more))]))

;;; (%printer-property printer)
;;; The property of a type whose records print by calling `(printer record port)`.
(define (%printer-property printer)
  (%property-entry prop:custom-write (lambda (record port mode) (printer record port)) 0))
