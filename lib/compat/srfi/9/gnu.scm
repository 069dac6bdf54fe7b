;;;; Guile's additions to SRFI 9: printers, and changing a field by copying the record.

#lang sfcc/base
(require sfcc/primitives sfcc/base/records sfcc/data/lists compat/guile/records)
(provide set-record-type-printer! set-field set-fields define-immutable-record-type)

;;; (set-record-type-printer! type printer)
;;; Makes the records of a type print by calling `(printer record port)`.
(define (set-record-type-printer! type printer)
  (%add-record-property! type (%printer-property printer)))

;; An accessor does not tell its field, so it is tried on a record that holds the indices.
(define (with-field record accessor value)
  (let* ([type (record-type-descriptor record)]
         [fields (%visible-fields record)]
         [index (accessor (apply %record type (iota (length fields))))])
    (apply %record type (list-set fields index value))))

(define (with-path record accessors value)
  (if (null? accessors)
      value
      (with-field record (car accessors)
                  (with-path ((car accessors) record) (cdr accessors) value))))

;;; (set-field record (accessor ...) value)
;;; A copy of the record with a new value at the end of the path of accessors.
(define-syntax-rule (set-field record (accessor ...) value)
  (with-path record (list accessor ...) value))

;;; (set-fields record [(accessor ...) value] ...)
;;; Like `set-field`, for several paths.
(define-syntax-rule (set-fields record [path value] ...)
  (let* ([copy record] [copy (set-field copy path value)] ...) copy))

;;; (define-immutable-record-type name constructor predicate [field accessor [setter]] ...)
;;; Like `define-record-type`, but a setter gives a changed copy.
(define-syntax-rule (define-immutable-record-type name constructor predicate
                      [field accessor setter ...] ...)
  (begin (define-record-type name constructor predicate [field accessor] ...)
         (define-setters accessor setter ...)
         ...))

(define-syntax-rule (define-setters accessor setter ...)
  (begin (define (setter record value) (with-field record accessor value)) ...))
