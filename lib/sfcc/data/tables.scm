;;;; Racket's and Guile's procedures on hash tables. A `default` that is a procedure is called.

#lang sfcc/base
(require sfcc/primitives sfcc/data/checks)
(provide hash-ref hash-ref! hash-update! hash-update hash-set* hash-set*! hash-map hash-map->list
         hash-for-each hash-fold hash-count hash-iterate-first hash-iterate-next hash-iterate-key
         hash-iterate-value)

(define (value-or-default who table key default)
  (let ([value (%hash-ref who table key %absent)])
    (cond [(not (eq? value %absent)) value]
          [(procedure? default) (default)]
          [else default])))

;;; (hash-ref table key [default])
;;; The value for the key. With no entry and no default it is an error, or, as in Guile, `#f` for
;;; a table from `make-hash-table`.
;;;   (hash-ref (hash 'a 1) 'b 0)  ; => 0
(define hash-ref
  (case-lambda
    [(table key) (%hash-ref 'hash-ref table key)]
    [(table key default) (value-or-default 'hash-ref table key default)]))

;;; (hash-ref! table key default)
;;; The value for the key. If there is none, the default is stored first.
(define (hash-ref! table key default)
  (let ([value (%hash-ref 'hash-ref! table key %absent)])
    (if (eq? value %absent)
        (let ([value (if (procedure? default) (default) default)])
          (hash-set! table key value)
          value)
        value)))

(define (updated who table key update default)
  (%check-procedure who update)
  (update (if (eq? default %absent)
              (%hash-ref who table key)
              (value-or-default who table key default))))

;;; (hash-update! table key update [default])
;;; Replaces the value for the key by the result of `update` on it, or on the default.
(define (hash-update! table key update [default %absent])
  (hash-set! table key (updated 'hash-update! table key update default)))

;;; (hash-update table key update [default])
;;; Like `hash-update!`, giving a new persistent table.
;;;   (hash-update (hash) 'a add1 0)  ; => #hash((a . 1))
(define (hash-update table key update [default %absent])
  (hash-set table key (updated 'hash-update table key update default)))

(define (fold-arguments who store table arguments)
  (cond [(null? arguments) table]
        [(null? (cdr arguments)) (%complain who "the key ~s has no value after it" (car arguments))]
        [else (let ([table (store table (car arguments) (cadr arguments))])
                (fold-arguments who store table (cddr arguments)))]))

(define (store! table key value) (hash-set! table key value) table)

;;; (hash-set* table key-or-value ...)
;;; Like `hash-set`, for alternating keys and values.
(define (hash-set* table . arguments) (fold-arguments 'hash-set* hash-set table arguments))

;;; (hash-set*! table key-or-value ...)
;;; Like `hash-set!`, for alternating keys and values.
(define (hash-set*! table . arguments) (void (fold-arguments 'hash-set*! store! table arguments)))

(define (entries who table ordered?)
  (if (hash? table) (hash->list table ordered?) (%wrong-type who "a hash table" table)))

;; Calls `traverse`, such as `map`, on the entries. The table may come before or after `procedure`.
(define (visit who traverse table procedure ordered?)
  (cond [(and (procedure? table) (hash? procedure)) (visit who traverse procedure table ordered?)]
        [else (%check-procedure who procedure)
              (traverse (lambda (entry) (procedure (car entry) (cdr entry)))
                        (entries who table ordered?))]))

;;; (hash-map table procedure [ordered?])
;;; A list of the procedure's results on each key and value.
(define (hash-map table procedure [ordered? #f]) (visit 'hash-map map table procedure ordered?))

;;; (hash-map->list procedure table)
;;; Guile's name for `hash-map`.
(define hash-map->list hash-map)

;;; (hash-for-each table procedure [ordered?])
;;; Calls the procedure on each key and value. The procedure may come first, as in Guile.
(define (hash-for-each table procedure [ordered? #f])
  (visit 'hash-for-each for-each table procedure ordered?))

;;; (hash-fold combine start table)
;;; Calls `(combine key value result)` on each entry, starting with `start`.
(define (hash-fold combine start table)
  (fold (lambda (entry result) (combine (car entry) (cdr entry) result))
        start
        (entries 'hash-fold table #f)))

;;; (hash-count table)
;;; The number of entries. Guile's `(hash-count predicate table)` works too.
(define hash-count
  (case-lambda
    [(table) (%hash-count table)]
    [(predicate table) (visit 'hash-count count table predicate #f)]))

;;; (hash-iterate-first table)
;;; The position of the first entry, or `#f`. Later changes to the table do not affect a position.
(define (hash-iterate-first table) (and (not (hash-empty? table)) (hash->list table)))

;;; (hash-iterate-next table position)
;;; The position after this one, or `#f`.
(define (hash-iterate-next table position) (and (pair? (cdr position)) (cdr position)))

;;; (hash-iterate-key table position)
;;; The key at a position.
(define (hash-iterate-key table position) (caar position))

;;; (hash-iterate-value table position)
;;; The value at a position.
(define (hash-iterate-value table position) (cdar position))
