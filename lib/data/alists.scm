;;;; Association lists, as SRFI 1, Guile and MIT Scheme handle them.

(provide alist-cons acons alist-copy alist-delete alist-delete! del-assoc del-assv del-assq
         assoc-ref assv-ref assq-ref assoc-set! assv-set! assq-set! assoc-remove! assq-remove!)

;;; (alist-cons key value alist)
;;; The list with a new entry in front.
(define (alist-cons key value alist) (cons (cons key value) alist))

;;; (acons key value alist)
;;; Guile's name for `alist-cons`.
(define acons alist-cons)

;;; (alist-copy alist)
;;; A copy of the list and of each of its entries.
(define (alist-copy alist)
  (map (lambda (entry) (if (pair? entry) (cons (car entry) (cdr entry)) entry))
       (%check-list 'alist-copy alist)))

;;; (alist-delete key alist [same?])
;;; The list without any entry for the key.
(define (alist-delete key alist [same? equal?])
  (%select 'alist-delete #f (lambda (entry) (same? key (car entry))) alist))

;;; (alist-delete! key alist [same?])
;;; The same as `alist-delete`. It is allowed to reuse its argument, but does not.
(define alist-delete! alist-delete)

;;; (del-assoc key alist)
;;; MIT's name for `alist-delete`.
(define del-assoc alist-delete)

;;; (del-assv key alist)
;;; Like `alist-delete`, comparing by `eqv?`.
(define (del-assv key alist) (alist-delete key alist eqv?))

;;; (del-assq key alist)
;;; Like `alist-delete`, comparing by `eq?`.
(define (del-assq key alist) (alist-delete key alist eq?))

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
