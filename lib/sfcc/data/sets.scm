;;;; The procedures on sets that are made of the primitive ones.

#lang sfcc/base
(require sfcc/primitives sfcc/data/checks racket/private/stream-operations)
(provide list->mutable-set list->seteq list->seteqv list->mutable-seteq list->mutable-seteqv
         generic-set? set->stream set-clear set-rest set-map set-for-each set-union! set-subtract!
         set-intersect! set-symmetric-difference! set-clear!)

;;; (list->mutable-set list)
;;; A mutable set of the list's elements.
(define (list->mutable-set items) (apply mutable-set (%check-list 'list->mutable-set items)))

;;; (list->seteq list)
;;; Like `list->set`, comparing by `eq?`.
(define (list->seteq items) (apply seteq (%check-list 'list->seteq items)))

;;; (list->seteqv list)
;;; Like `list->set`, comparing by `eqv?`.
(define (list->seteqv items) (apply seteqv (%check-list 'list->seteqv items)))

;;; (list->mutable-seteq list)
;;; Like `list->mutable-set`, comparing by `eq?`.
(define (list->mutable-seteq items) (apply mutable-seteq (%check-list 'list->mutable-seteq items)))

;;; (list->mutable-seteqv list)
;;; Like `list->mutable-set`, comparing by `eqv?`.
(define (list->mutable-seteqv items)
  (apply mutable-seteqv (%check-list 'list->mutable-seteqv items)))

;;; (generic-set? value)
;;; Whether the value is a set of either kind, or a list.
(define (generic-set? value) (or (set? value) (set-mutable? value) (list? value)))

;;; (set->stream set)
;;; A stream of the members.
(define (set->stream set) (list->stream (%set-members set)))

;;; (set-clear set)
;;; The same as `set-copy-clear`.
(define set-clear set-copy-clear)

;;; (set-rest set)
;;; The set without its `set-first`.
(define (set-rest set) (set-remove set (set-first set)))

;;; (set-map set procedure)
;;; A list of the procedure's results on each member.
;;;   (set-map (set 1) add1)  ; => (2)
(define (set-map set procedure)
  (%check-procedure 'set-map procedure)
  (reverse (map procedure (%set-members set))))

;;; (set-for-each set procedure)
;;; Calls the procedure on each member.
(define (set-for-each set procedure)
  (%check-procedure 'set-for-each procedure)
  (for-each procedure (%set-members set)))

;;; (set-union! set more ...)
;;; Adds the members of the others to a mutable set.
(define (set-union! set . more)
  (for-each (lambda (member) (set-add! set member)) (append-map %set-members more)))

;;; (set-subtract! set more ...)
;;; Takes the members of the others out of a mutable set.
(define (set-subtract! set . more)
  (for-each (lambda (member) (set-remove! set member)) (append-map %set-members more)))

;;; (set-intersect! set more ...)
;;; Keeps in a mutable set only what is in all the others.
(define (set-intersect! set . more)
  (set-subtract! set (set-subtract set (apply set-intersect set more))))

;;; (set-symmetric-difference! set more ...)
;;; Keeps in a mutable set the values that are in an odd number of the sets.
(define (set-symmetric-difference! set . more)
  (for-each (lambda (member) ((if (set-member? set member) set-remove! set-add!) set member))
            (append-map %set-members more)))

;;; (set-clear! set)
;;; Takes every member out of a mutable set.
(define (set-clear! set) (set-subtract! set set))
