;;;; Guile's hooks, each a list of procedures to be called together.

#lang sfcc/base
(require sfcc/primitives sfcc/data/search)
(provide make-hook hook? hook->list hook-empty? add-hook! remove-hook! reset-hook! run-hook)

(define-record-type (hook #:opaque) (new-hook arity procedures) is-hook?
  [arity hook-arity]
  [procedures hook-procedures set-hook-procedures!])

;;; (make-hook [arity])
;;; A new hook, for procedures that take this many arguments.
(define (make-hook [arity 0]) (new-hook arity '()))

;;; (hook? value)
;;; Whether the value is a hook.
(define (hook? value) (is-hook? value))

;;; (hook->list hook)
;;; The procedures of a hook, in the order in which they run.
(define (hook->list hook) (list-copy (hook-procedures hook)))

;;; (hook-empty? hook)
;;; Whether the hook has no procedures.
(define (hook-empty? hook) (null? (hook-procedures hook)))

;;; (add-hook! hook procedure [at-end?])
;;; Puts the procedure first in the hook, or last.
(define (add-hook! hook procedure [at-end? #f])
  (let ([others (remq procedure (hook-procedures hook))])
    (set-hook-procedures! hook (if at-end? `(,@others ,procedure) (cons procedure others)))))

;;; (remove-hook! hook procedure)
;;; Takes the procedure out of the hook.
(define (remove-hook! hook procedure)
  (set-hook-procedures! hook (remq procedure (hook-procedures hook))))

;;; (reset-hook! hook)
;;; Takes all the procedures out of the hook.
(define (reset-hook! hook) (set-hook-procedures! hook '()))

;;; (run-hook hook argument ...)
;;; Calls each procedure of the hook.
(define (run-hook hook . arguments)
  (unless (= (length arguments) (hook-arity hook))
    (%complain 'run-hook "the hook's arity is ~a, given ~e" (hook-arity hook) arguments))
  (for-each (lambda (procedure) (apply procedure arguments)) (hook-procedures hook)))
