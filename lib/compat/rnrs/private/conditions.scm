;;;; R6RS's conditions. A simple one is a record whose type extends `&condition`, and a compound one
;;;; holds several. Each built-in error counts as a compound condition too.

#lang sfcc/base
(require sfcc/primitives sfcc/control/errors sfcc/data/search compat/guile/records)
(provide &condition condition? simple-conditions condition condition-predicate condition-accessor
         define-condition-type &message make-message-condition message-condition? condition-message
         &irritants make-irritants-condition irritants-condition? condition-irritants &who
         make-who-condition who-condition? condition-who &warning make-warning warning? &serious
         make-serious-condition serious-condition? &error make-error error? &violation
         make-violation violation? &assertion make-assertion-violation assertion-violation?
         &undefined undefined-violation? &syntax syntax-violation? &i/o i/o-error? error
         assertion-violation assert)

(define (condition-type name parent . fields) (%make-record-type name parent fields 'named '()))

;;; &condition
;;; The type that every simple condition's type extends.
(define &condition (%make-record-type '&condition #f '() 'named '((is-condition . #t))))

;; It extends the type of errors, so that it is reported with its message if nothing handles it.
(define compound
  (%make-record-type 'condition (%exn-type 'error-object) '(components) 'named
                     '((is-compound . #t))))

(define (component-index) (- (length (%record-field-names compound)) 1))

;;; (condition? value)
;;; Whether the value is a condition or a built-in exception.
(define (condition? value) (or (%record-of? value &condition) (exn? value)))

;;; (simple-conditions condition)
;;; A list of the simple conditions in a condition.
(define (simple-conditions value)
  (cond [(%record-of? value &condition) (list value)]
        [(%record-of? value compound) (%record-ref value compound (component-index))]
        [(exn? value)
         (list ((record-constructor (kind-of value)))
               (make-message-condition (error-object-message value))
               (make-irritants-condition (error-object-irritants value)))]
        [else (%wrong-type 'simple-conditions "a condition" value)]))

(define (kind-of exn)
  (cond [(exn:fail:contract:variable? exn) &undefined]
        [(exn:fail:contract? exn) &assertion]
        [(exn:fail:syntax? exn) &syntax]
        [(exn:fail:filesystem? exn) &i/o]
        [else &error]))

(define (component type value)
  (and (condition? value) (find (lambda (it) (%record-of? it type)) (simple-conditions value))))

;;; (condition condition ...)
;;; A condition made of all the simple conditions in these.
;;;   (condition-message (condition (make-error) (make-message-condition "no")))  ; => "no"
(define (condition . parts)
  (define components (append-map simple-conditions parts))
  (define (field type default)
    (let ([found (any (lambda (it) (component type it)) components)])
      (if found (%record-ref found type 0) default)))
  (let ([who (field &who #f)]
        [message (field &message "a condition")]
        [irritants (field &irritants '())])
    (%record compound (format "~@[~a: ~]~a~{ ~s~}" who message irritants)
             (current-continuation-marks) message irritants components)))

;;; (condition-predicate type)
;;; A procedure that tells the conditions that have a part of this type.
(define ((condition-predicate type) value) (and (component type value) #t))

;;; (condition-accessor type procedure)
;;; A procedure that calls this one on the part of a condition that has the type.
(define ((condition-accessor type procedure) value)
  (procedure (or (component type value)
                 (%complain 'condition "expected one with ~a, got ~e" (object-name type) value))))

(define (field-accessor type field) (condition-accessor type (record-accessor type field)))

;;; (define-condition-type name parent constructor predicate [field accessor] ...)
;;; Defines a type of simple conditions. The constructor takes the parent's fields first.
(define-syntax-rule (define-condition-type name parent constructor predicate [field accessor] ...)
  (begin (define name (condition-type 'name parent 'field ...))
         (define constructor (record-constructor name))
         (define predicate (condition-predicate name))
         (define accessor (field-accessor name 'field))
         ...))

;;; &message
;;; The type of a condition's message.
(define &message (condition-type '&message &condition 'message))

;;; (make-message-condition message)
;;; A condition with a message.
(define make-message-condition (record-constructor &message))

;;; (message-condition? value)
;;; Whether the value is a condition with a message.
(define message-condition? (condition-predicate &message))

;;; (condition-message condition)
;;; The message of a condition.
(define condition-message (field-accessor &message 'message))

;;; &irritants
;;; The type of a condition's irritants.
(define &irritants (condition-type '&irritants &condition 'irritants))

;;; (make-irritants-condition irritants)
;;; A condition with a list of the values at fault.
(define make-irritants-condition (record-constructor &irritants))

;;; (irritants-condition? value)
;;; Whether the value is a condition with irritants.
(define irritants-condition? (condition-predicate &irritants))

;;; (condition-irritants condition)
;;; The irritants of a condition.
(define condition-irritants (field-accessor &irritants 'irritants))

;;; &who
;;; The type of a condition's origin.
(define &who (condition-type '&who &condition 'who))

;;; (make-who-condition who)
;;; A condition that says who complains.
(define make-who-condition (record-constructor &who))

;;; (who-condition? value)
;;; Whether the value is a condition that says who complains.
(define who-condition? (condition-predicate &who))

;;; (condition-who condition)
;;; Who complains in a condition.
(define condition-who (field-accessor &who 'who))

;;; &warning
;;; The type of warnings.
(define &warning (condition-type '&warning &condition))

;;; (make-warning)
;;; A warning.
(define make-warning (record-constructor &warning))

;;; (warning? value)
;;; Whether the value is a warning.
(define warning? (condition-predicate &warning))

;;; &serious
;;; The type of the conditions that cannot be ignored.
(define &serious (condition-type '&serious &condition))

;;; (make-serious-condition)
;;; A condition that cannot be ignored.
(define make-serious-condition (record-constructor &serious))

;;; (serious-condition? value)
;;; Whether the value is an error or a violation.
(define serious-condition? (condition-predicate &serious))

;;; &error
;;; The type of errors that come from outside the program.
(define &error (condition-type '&error &serious))

;;; (make-error)
;;; An error.
(define make-error (record-constructor &error))

;;; (error? value)
;;; Whether the value is a condition with an `&error`, or any built-in error.
(define (error? value)
  (or (and (component &error value) #t) (and (exn:fail? value) (not (%record-of? value compound)))))

;;; &violation
;;; The type of a program's own mistakes.
(define &violation (condition-type '&violation &serious))

;;; (make-violation)
;;; A violation.
(define make-violation (record-constructor &violation))

;;; (violation? value)
;;; Whether the value is a violation.
(define violation? (condition-predicate &violation))

;;; &assertion
;;; The type of wrong arguments and failed assertions.
(define &assertion (condition-type '&assertion &violation))

;;; (make-assertion-violation)
;;; A failed assertion.
(define make-assertion-violation (record-constructor &assertion))

;;; (assertion-violation? value)
;;; Whether the value is a wrong argument or a failed assertion.
(define assertion-violation? (condition-predicate &assertion))

;;; &undefined
;;; The type of the use of an unbound variable.
(define &undefined (condition-type '&undefined &violation))

;;; (undefined-violation? value)
;;; Whether the value is the use of an unbound variable.
(define undefined-violation? (condition-predicate &undefined))

;;; &syntax
;;; The type of syntax errors.
(define &syntax (condition-type '&syntax &violation))

;;; (syntax-violation? value)
;;; Whether the value is a syntax error.
(define syntax-violation? (condition-predicate &syntax))

;;; &i/o
;;; The type of errors with files.
(define &i/o (condition-type '&i/o &error))

;;; (i/o-error? value)
;;; Whether the value is an error with a file.
(define i/o-error? (condition-predicate &i/o))

(define (raise-described kind who message irritants)
  (raise (condition kind
                    (if who (make-who-condition who) (condition))
                    (make-message-condition message)
                    (make-irritants-condition irritants))))

;;; (error who message irritant ...)
;;; Raises an error. `who` may be `#f`, or be left out as in R7RS.
(define (error who . more)
  (if (and (pair? more) (string? (car more)))
      (raise-described (make-error) who (car more) (cdr more))
      (raise-described (make-error) #f who more)))

;;; (assertion-violation who message irritant ...)
;;; Like `error`, for a mistake in the program.
(define (assertion-violation who message . irritants)
  (raise-described (make-assertion-violation) who message irritants))

;;; (assert test detail ...)
;;; The value of the test. If that is `#f`, raises an assertion violation.
(define-syntax-rule (assert test detail ...)
  (or test (assertion-violation #f "assertion failed:" 'test detail ...)))
