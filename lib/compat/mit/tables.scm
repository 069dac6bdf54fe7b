;;;; The names that MIT Scheme gives to the procedures on hash tables, and its table with two keys.

#lang sfcc/base
(require sfcc/data/tables srfi/private/69-tables compat/guile/procedures compat/guile/tables
         compat/r6rs/tables)
(provide make-equal-hash-table make-string-hash-table make-strong-eqv-hash-table make-eqv-hash-table
         make-eq-hash-table hash-table-count hash-table-intern! hash-table-contains?
         hash-table-for-each hash-table/get hash-table/put! hash-table/remove! hash-table/clear!
         hash-table/count hash-table/key-list hash-table/datum-list 2d-put! 2d-get)

;;; (make-equal-hash-table [size])
;;; A new table that compares keys by `equal?`.
(define (make-equal-hash-table [size #f]) (make-hash))

;;; (make-string-hash-table [size])
;;; The same as `make-equal-hash-table`.
(define make-string-hash-table make-equal-hash-table)

;;; (make-strong-eqv-hash-table [size])
;;; MIT Scheme's name for `make-eqv-hashtable`.
(define make-strong-eqv-hash-table make-eqv-hashtable)

;;; (make-eqv-hash-table [size])
;;; MIT Scheme's name for `make-eqv-hashtable`.
(define make-eqv-hash-table make-eqv-hashtable)

;;; (make-eq-hash-table [size])
;;; MIT Scheme's name for `make-eq-hashtable`.
(define make-eq-hash-table make-eq-hashtable)

;;; (hash-table-count table)
;;; The number of entries, or, given a predicate on a key and a value too, of those that satisfy it.
(define hash-table-count
  (case-lambda
    [(table) (hash-table-size table)]
    [(a b) (if (hash-table? a)
               (count (lambda (entry) (b (car entry) (cdr entry))) (hash-table->alist a))
               (hash-table-count b a))]))

;;; (hash-table-intern! table key make)
;;; The value for the key. If there is none, the result of calling `make` is stored first.
(define (hash-table-intern! table key make)
  (hash-table-ref table key (lambda () (hashq-set! table key (make)))))

;;; (hash-table-contains? table key)
;;; Another name for `hash-table-exists?`.
(define hash-table-contains? hash-table-exists?)

;;; (hash-table-for-each table procedure)
;;; Another name for `hash-table-walk`.
(define hash-table-for-each hash-table-walk)

;;; (hash-table/get table key default)
;;; MIT Scheme's name for `hash-table-ref/default`.
(define hash-table/get hash-table-ref/default)

;;; (hash-table/put! table key value)
;;; MIT Scheme's name for `hash-table-set!`.
(define hash-table/put! hash-table-set!)

;;; (hash-table/remove! table key)
;;; MIT Scheme's name for `hash-table-delete!`.
(define hash-table/remove! hash-table-delete!)

;;; (hash-table/clear! table)
;;; MIT Scheme's name for `hash-table-clear!`.
(define hash-table/clear! hash-table-clear!)

;;; (hash-table/count table)
;;; MIT Scheme's name for `hash-table-size`.
(define hash-table/count hash-table-size)

;;; (hash-table/key-list table)
;;; MIT Scheme's name for `hash-table-keys`.
(define hash-table/key-list hash-table-keys)

;;; (hash-table/datum-list table)
;;; MIT Scheme's name for `hash-table-values`.
(define hash-table/datum-list hash-table-values)

(define rows (make-hasheqv))

;;; (2d-put! row column value)
;;; Stores the value under two keys, in a table that the whole program shares.
(define (2d-put! row column value) (hash-set! (hash-ref! rows row make-hasheqv) column value))

;;; (2d-get row column)
;;; The value that `2d-put!` stored, or `#f`.
(define (2d-get row column) (and=> (hashq-ref rows row) (lambda (it) (hashq-ref it column))))
