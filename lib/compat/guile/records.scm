;;;; Record types that are made at run time, as in Guile and MIT Scheme.

#lang sfcc/base
(require sfcc/primitives sfcc/base/record-shorthands sfcc/base/records sfcc/data/search
         compat/guile/data)
(provide make-record-type record-constructor record-predicate record-accessor record-modifier
         record? record-type-descriptor record-rtd record-type-name record-type-fields)

;;; (make-record-type name fields [printer])
;;; A new record type. The printer is called with a record and a port.
;;;   ((record-constructor (make-record-type 'point '(x y))) 1 2)  ; => #<point x: 1 y: 2>
(define (make-record-type name fields [printer #f])
  (%make-record-type (symbol name) #f fields 'named
                     (if printer (list (%printer-property printer)) '())))

(define (position who type field)
  (or (index-of (%record-field-names type) field) (%wrong-type who "the name of a field" field)))

;;; (record-constructor type [fields])
;;; A procedure that makes a record from these fields, or from all of them.
(define (record-constructor type [fields #f]) (%constructor-for type 'record-constructor fields))

;;; (record-predicate type)
;;; A procedure that tells the records of the type.
(define ((record-predicate type) value) (%record-of? value type))

;;; (record-accessor type field)
;;; A procedure that gives this field of a record.
(define (record-accessor type field)
  (let ([index (position 'record-accessor type field)])
    (named-lambda (accessor record) (%record-ref record type index))))

;;; (record-modifier type field)
;;; A procedure that changes this field of a record.
(define (record-modifier type field)
  (let ([index (position 'record-modifier type field)])
    (named-lambda (modifier record value) (%record-set! record type index value))))

;;; (record? value)
;;; Whether the value is a record whose fields are visible.
(define (record? value) (and (%visible-type value) #t))

;;; (record-type-descriptor record)
;;; The type of a record.
(define (record-type-descriptor record)
  (or (%visible-type record) (%wrong-type 'record-type-descriptor "a record" record)))

;;; (record-rtd record)
;;; R6RS's name for `record-type-descriptor`.
(define record-rtd record-type-descriptor)

;;; (record-type-name type)
;;; The name of a record type.
(define record-type-name object-name)

;;; (record-type-fields type)
;;; The names of a record type's fields.
(define (record-type-fields type) (%record-field-names type))
