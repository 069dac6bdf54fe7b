;;;; Guile's procedures on association lists.

#lang sfcc/base
(require sfcc/data/search srfi/private/1-lists)
(provide acons assoc-ref assv-ref assq-ref assoc-set! assv-set! assq-set! assoc-remove! assq-remove!
         assv-remove!)

;;; (acons key value alist)
;;; Guile's name for `alist-cons`.
(define acons alist-cons)

(define (value-of entry) (and entry (cdr entry)))

;;; (assoc-ref alist key)
;;; The value for the key, or `#f`.
;;;   (assoc-ref '(("a" . 1)) "a")  ; => 1
(define (assoc-ref alist key) (value-of (assoc key alist)))

;;; (assv-ref alist key)
;;; Like `assoc-ref`, comparing by `eqv?`.
(define (assv-ref alist key) (value-of (assv key alist)))

;;; (assq-ref alist key)
;;; Like `assoc-ref`, comparing by `eq?`.
(define (assq-ref alist key) (value-of (assq key alist)))

(define (store! find alist key value)
  (let ([entry (find key alist)])
    (cond [entry (set-cdr! entry value) alist]
          [else (alist-cons key value alist)])))

;;; (assoc-set! alist key value)
;;; The list with the key bound: its entry changed, or a new one in front.
(define (assoc-set! alist key value) (store! assoc alist key value))

;;; (assv-set! alist key value)
;;; Like `assoc-set!`, comparing by `eqv?`.
(define (assv-set! alist key value) (store! assv alist key value))

;;; (assq-set! alist key value)
;;; Like `assoc-set!`, comparing by `eq?`.
(define (assq-set! alist key value) (store! assq alist key value))

;;; (assoc-remove! alist key)
;;; The list without its first entry for the key.
(define (assoc-remove! alist key) (remq (assoc key alist) alist))

;;; (assq-remove! alist key)
;;; Like `assoc-remove!`, comparing by `eq?`.
(define (assq-remove! alist key) (remq (assq key alist) alist))

;;; (assv-remove! alist key)
;;; Like `assoc-remove!`, comparing by `eqv?`.
(define (assv-remove! alist key) (remq (assv key alist) alist))
