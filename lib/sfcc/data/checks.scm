;;;; Argument checks and small tools that the procedures on data share.

#lang sfcc/base
(require sfcc/primitives)
(provide (internal-out %check %check-procedure %check-list %check-vector %check-string %check-count
                       %callable? %if-pair %spread %absent))

;;; (%check who valid? expected value)
;;; Raises an error in the name of `who`, saying what was `expected`, unless the value is valid.
(define (%check who valid? expected value)
  (unless (valid? value) (%wrong-type who expected value)))

;;; (%callable? value)
;;; Whether the value is a procedure, or data that can be called, as a set of characters can.
(define-syntax-rule (%callable? value) (or (procedure? value) (%record-procedure value)))

;;; (%check-procedure who value)
;;; Raises an error in the name of `who` unless the variable holds a procedure. It is a macro
;;; because every `map` pays for it.
(define-syntax-rule (%check-procedure who value)
  (unless (%callable? value) (%wrong-type who "a procedure" value)))

;;; (%check-list who value)
;;; Gives the value if it is a list, and otherwise raises an error in the name of `who`.
(define (%check-list who value)
  (if (list? value) value (%wrong-type who "a list" value)))

;;; (%check-vector who value)
;;; Like `%check-list`, for a vector.
(define (%check-vector who value)
  (if (vector? value) value (%wrong-type who "a vector" value)))

;;; (%check-string who value)
;;; Like `%check-list`, for a string.
(define (%check-string who value)
  (if (string? value) value (%wrong-type who "a string" value)))

;;; (%check-count who value)
;;; Like `%check-list`, for an exact non-negative integer.
(define (%check-count who value)
  (if (exact-nonnegative-integer? value)
      value
      (%wrong-type who "an exact non-negative integer" value)))

;;; (%if-pair (who list rest) on-pair on-end)
;;; Chooses by whether `rest`, a tail of `list`, goes on or ends. Anything else is an error.
(define-syntax-rule (%if-pair (who list rest) on-pair on-end)
  (if (pair? rest) on-pair (if (null? rest) on-end (%wrong-type who "a list" list))))

;;; (%spread who procedure)
;;; A procedure that applies this one to a list of arguments, such as one of the `%rows`.
(define (%spread who procedure)
  (%check-procedure who procedure)
  (lambda (row) (apply procedure row)))

;;; %absent
;;; Stands for a missing argument or entry. No program can get hold of it.
(define %absent (box 'absent))
