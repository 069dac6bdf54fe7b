;;;; R6RS's meanings for the procedures on lists that it shares with Racket.

#lang sfcc/base
(require sfcc/data/search)
(provide remove remv remq)

;;; (remove value list)
;;; The list without any element that is `equal?` to the value. A predicate is taken as in SRFI 1.
;;;   (remove 1 '(1 2 1))  ; => (2)
(define (remove value items)
  (if (and (procedure? value) (not (any procedure? items)))
      (filter-not value items)
      (delete value items)))

;;; (remv value list)
;;; The list without any element that is `eqv?` to the value.
(define remv delv)

;;; (remq value list)
;;; The list without any element that is `eq?` to the value.
(define remq delq)
