;;;; SRFI 31's form for a value that refers to itself.

#lang sfcc/base
(provide rec)

;;; (rec name value)
;;; (rec (name parameter ...) body ...)
;;; A value that can name itself.
;;;   ((rec (count n) (if (= n 0) 'done (count (- n 1)))) 3)  ; => done
(define-syntax rec
  (syntax-rules ()
    [(_ (name . formals) body ...) (rec name (lambda formals body ...))]
    [(_ name value) (letrec ([name value]) name)]))
