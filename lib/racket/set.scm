;;;; The names of Racket's `racket/set` that are here.

#lang racket
(provide for*/mutable-set for*/mutable-seteq for*/mutable-seteqv for*/set for*/seteq for*/seteqv
         for/mutable-set for/mutable-seteq for/mutable-seteqv for/set for/seteq for/seteqv
         generic-set? in-immutable-set in-mutable-set in-set list->mutable-set list->mutable-seteq
         list->mutable-seteqv list->set list->seteq list->seteqv mutable-set mutable-seteq
         mutable-seteqv proper-subset? set set->list set->stream set-add set-add! set-clear
         set-clear! set-copy set-copy-clear set-count set-empty? set-eq? set-equal? set-eqv?
         set-first set-for-each set-intersect set-intersect! set-map set-member? set-mutable?
         set-remove set-remove! set-rest set-subtract set-subtract! set-symmetric-difference
         set-symmetric-difference! set-union set-union! set-weak? set=? set? seteq seteqv subset?
         weak-set weak-seteq)
