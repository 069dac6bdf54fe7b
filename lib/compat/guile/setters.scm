;;;; Procedures that have setters, for the `set!` of SRFI 17 and GOOPS.

#lang sfcc/base
(require sfcc/primitives sfcc/base/formals sfcc/data/tables)
(provide setter make-procedure-with-setter procedure-with-setter?
         (internal-out %set-setter! %set-place!))

(define setters
  (let ([table (make-hasheq)])
    (define ((within part put!) pair value) (put! (part pair) value))
    (hash-set*! table car set-car! cdr set-cdr! vector-ref vector-set! string-ref string-set!
                caar (within car set-car!) cadr (within cdr set-car!) caddr (within cddr set-car!)
                cdar (within car set-cdr!) cddr (within cdr set-cdr!))
    (hash-set! table setter %set-setter!)
    table))

;;; (%set-setter! procedure setter)
;;; Gives a procedure its setter.
(define (%set-setter! procedure put!) (hash-set! setters procedure put!))

;;; (setter procedure)
;;; The procedure that `(set! (procedure argument ...) value)` calls.
;;;   (let ([pair (list 1)]) ((setter car) pair 2) pair)  ; => (2)
(define (setter procedure)
  (or (hash-ref setters procedure #f) (%wrong-type 'setter "a procedure with a setter" procedure)))

;;; (procedure-with-setter? value)
;;; Whether the value is a procedure that has a setter.
(define (procedure-with-setter? value) (hash-has-key? setters value))

;;; (make-procedure-with-setter procedure setter)
;;; A new procedure that does what the first does, and has this setter.
(define (make-procedure-with-setter procedure put!)
  (let ([getter (%with-any-keywords (getter) (lambda arguments (%forward procedure arguments)))])
    (%set-setter! getter put!)
    getter))

;;; (%set-place! place value)
;;; Assigns to a variable, or calls the setter for a place that is a call.
(define-syntax %set-place!
  (syntax-rules ()
    [(_ (procedure argument ...) value) ((setter procedure) argument ... value)]
    [(_ variable value) (set! variable value)]))
