;;;; SRFI 35's conditions, which are those of R6RS with fields given by name.

#lang sfcc/base
(require sfcc/primitives sfcc/data/search compat/guile/records
         (rename-in rnrs/private/conditions (condition make-compound-condition)
                                            (define-condition-type define-with-constructor)))
(provide &condition &error &message &serious condition condition-has-type? condition-message
         condition-ref condition-type? condition? define-condition-type error? extract-condition
         make-compound-condition make-condition make-condition-type message-condition?
         serious-condition?)

;;; (make-condition-type name parent fields)
;;; A new type of condition.
(define (make-condition-type name parent fields)
  (%make-record-type name parent fields 'named '()))

;;; (condition-type? value)
;;; Whether the value is `&condition`, or a type that extends it.
(define (condition-type? value)
  (and (%record-property value 'is-condition) (not (condition? value))))

;;; (define-condition-type name parent predicate [field accessor] ...)
;;; Defines a type of condition, with its predicate and accessors.
(define-syntax-rule (define-condition-type name parent predicate field ...)
  (define-with-constructor name parent constructor predicate field ...))

;;; (make-condition type name value ...)
;;; A condition whose fields are given by name.
(define (make-condition type . names-and-values)
  (define (value-of field)
    (let search ([rest names-and-values])
      (cond [(null? rest) (%complain 'make-condition "the field ~a has no value" field)]
            [(eq? (car rest) field) (cadr rest)]
            [else (search (cddr rest))])))
  (apply %record type (map value-of (%record-field-names type))))

;;; (condition (type [field value] ...) ...)
;;; A condition of all these types.
(define-syntax-rule (condition (type [field value] ...) ...)
  (make-compound-condition (make-condition type (~@ 'field value) ...) ...))

;;; (condition-has-type? condition type)
;;; Whether the condition, or a part of it, has the type.
(define (condition-has-type? condition type) ((condition-predicate type) condition))

;;; (extract-condition condition type)
;;; The part of the condition that has the type.
(define (extract-condition condition type) ((condition-accessor type values) condition))

;;; (condition-ref condition field)
;;; The value of the field with this name.
(define (condition-ref condition field)
  (define (has-field? part) (memq field (record-type-fields (record-type-descriptor part))))
  (let ([part (or (find has-field? (simple-conditions condition))
                  (%wrong-type 'condition-ref "the name of a field" field))])
    ((record-accessor (record-type-descriptor part) field) part)))
