;;;; The procedures on hash tables that only Guile has. The table decides how keys compare.

#lang sfcc/base
(require sfcc/primitives sfcc/data/procedures sfcc/data/weakness srfi/private/69-tables)
(provide hashq-ref hashv-ref hashq-set! hashv-set! hash-get-handle hashq-get-handle hashv-get-handle
         hashq-remove! hashv-remove! hashq hashv make-weak-key-hash-table make-object-property)

;;; (hashq-ref table key [default])
;;; The value for the key, or else the default or `#f`.
(define (hashq-ref table key [default #f]) (hash-table-ref/default table key default))

;;; (hashv-ref table key [default])
;;; Another name for `hashq-ref`.
(define hashv-ref hashq-ref)

;;; (hashq-set! table key value)
;;; Binds the key, and gives the value.
(define (hashq-set! table key value) (hash-table-set! table key value) value)

;;; (hashv-set! table key value)
;;; Another name for `hashq-set!`.
(define hashv-set! hashq-set!)

;;; (hash-get-handle table key)
;;; A new pair of the key and its value, or `#f`. After `use-modules` it is linked to the table.
(define (hash-get-handle table key)
  (hash-table-ref table key (const #f) (lambda (value) (cons key value))))

;;; (hashq-get-handle table key)
;;; Another name for `hash-get-handle`.
(define hashq-get-handle hash-get-handle)

;;; (hashv-get-handle table key)
;;; Another name for `hash-get-handle`.
(define hashv-get-handle hash-get-handle)

;;; (hashq-remove! table key)
;;; Removes the key, and gives what `hash-get-handle` gave before.
(define (hashq-remove! table key)
  (begin0 (hash-get-handle table key) (hash-table-delete! table key)))

;;; (hashv-remove! table key)
;;; Another name for `hashq-remove!`.
(define hashv-remove! hashq-remove!)

;;; (hashq value bound)
;;; Guile's name for `hash-by-identity`.
(define hashq hash-by-identity)

;;; (hashv value bound)
;;; An integer below `bound` that is the same for values that are `eqv?`.
(define hashv (lambda (value bound) (modulo (eqv-hash-code value) bound)))

;;; (make-weak-key-hash-table [size])
;;; Like `make-hash-table`, but an entry lasts only as long as its key.
(define (make-weak-key-hash-table . size) (%make-weak! (apply make-hash-table size)))

;;; (make-object-property)
;;; A procedure that gives what has been attached to a value, or `#f`. With a second argument it
;;; attaches that.
(define (make-object-property)
  (let ([table (make-weak-hasheq)])
    (case-lambda [(object) (hashq-ref table object)]
                 [(object value) (hashq-set! table object value)])))
