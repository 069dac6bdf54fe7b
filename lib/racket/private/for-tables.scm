;;;; The `for` forms that make hash tables and sets.

#lang sfcc/base
(require sfcc/data/sets racket/private/for racket/private/loop)
(provide for/hash for/hasheq for/hasheqv for/set for/seteq for/seteqv for/mutable-set
         for/mutable-seteq for/mutable-seteqv for*/hash for*/hasheq for*/hasheqv for*/set for*/seteq
         for*/seteqv for*/mutable-set for*/mutable-seteq for*/mutable-seteqv)

;;; (for/hash (clause ...) body ...)
;;; Like `for`, but makes an immutable `equal?` table of the body's two values, a key and a value.
;;;   (hash-ref (for/hash ([i 3]) (values i (* i i))) 2)  ; => 4
(define-syntax-rule (for/hash clauses body ...)
  (%loop ([table (hash)]) ((key value) (hash-set table key value)) #f table clauses body ...))

;;; (for/hasheq (clause ...) body ...)
;;; Like `for`, but makes an immutable `eq?` table of the body's two values, a key and a value.
(define-syntax-rule (for/hasheq clauses body ...)
  (%loop ([table (hasheq)]) ((key value) (hash-set table key value)) #f table clauses body ...))

;;; (for/hasheqv (clause ...) body ...)
;;; Like `for`, but makes an immutable `eqv?` table of the body's two values, a key and a value.
(define-syntax-rule (for/hasheqv clauses body ...)
  (%loop ([table (hasheqv)]) ((key value) (hash-set table key value)) #f table clauses body ...))

;;; (for/set (clause ...) body ...)
;;; Like `for/list`, but makes a set.
;;;   (set-count (for/set ([i 9]) (modulo i 2)))  ; => 2
(define-syntax-rule (for/set clauses body ...)
  (%loop ([items (set)]) ((item) (set-add items item)) #f items clauses body ...))

;;; (for/seteq (clause ...) body ...)
;;; Like `for/set`, comparing by `eq?`.
(define-syntax-rule (for/seteq clauses body ...)
  (list->seteq (for/list clauses body ...)))

;;; (for/seteqv (clause ...) body ...)
;;; Like `for/set`, comparing by `eqv?`.
(define-syntax-rule (for/seteqv clauses body ...)
  (list->seteqv (for/list clauses body ...)))

;;; (for/mutable-set (clause ...) body ...)
;;; Like `for/set`, but makes a mutable set.
(define-syntax-rule (for/mutable-set clauses body ...)
  (list->mutable-set (for/list clauses body ...)))

;;; (for/mutable-seteq (clause ...) body ...)
;;; Like `for/mutable-set`, comparing by `eq?`.
(define-syntax-rule (for/mutable-seteq clauses body ...)
  (list->mutable-seteq (for/list clauses body ...)))

;;; (for/mutable-seteqv (clause ...) body ...)
;;; Like `for/mutable-set`, comparing by `eqv?`.
(define-syntax-rule (for/mutable-seteqv clauses body ...)
  (list->mutable-seteqv (for/list clauses body ...)))

;;; (for*/hash (clause ...) body ...)
;;; Like `for/hash`, with nested clauses.
(define-syntax-rule (for*/hash clauses body ...)
  (for/hash (#:nested . clauses) body ...))

;;; (for*/hasheq (clause ...) body ...)
;;; Like `for/hasheq`, with nested clauses.
(define-syntax-rule (for*/hasheq clauses body ...)
  (for/hasheq (#:nested . clauses) body ...))

;;; (for*/hasheqv (clause ...) body ...)
;;; Like `for/hasheqv`, with nested clauses.
(define-syntax-rule (for*/hasheqv clauses body ...)
  (for/hasheqv (#:nested . clauses) body ...))

;;; (for*/set (clause ...) body ...)
;;; Like `for/set`, with nested clauses.
(define-syntax-rule (for*/set clauses body ...)
  (for/set (#:nested . clauses) body ...))

;;; (for*/seteq (clause ...) body ...)
;;; Like `for/seteq`, with nested clauses.
(define-syntax-rule (for*/seteq clauses body ...)
  (for/seteq (#:nested . clauses) body ...))

;;; (for*/seteqv (clause ...) body ...)
;;; Like `for/seteqv`, with nested clauses.
(define-syntax-rule (for*/seteqv clauses body ...)
  (for/seteqv (#:nested . clauses) body ...))

;;; (for*/mutable-set (clause ...) body ...)
;;; Like `for/mutable-set`, with nested clauses.
(define-syntax-rule (for*/mutable-set clauses body ...)
  (for/mutable-set (#:nested . clauses) body ...))

;;; (for*/mutable-seteq (clause ...) body ...)
;;; Like `for/mutable-seteq`, with nested clauses.
(define-syntax-rule (for*/mutable-seteq clauses body ...)
  (for/mutable-seteq (#:nested . clauses) body ...))

;;; (for*/mutable-seteqv (clause ...) body ...)
;;; Like `for/mutable-seteqv`, with nested clauses.
(define-syntax-rule (for*/mutable-seteqv clauses body ...)
  (for/mutable-seteqv (#:nested . clauses) body ...))
