;;;; The names that R6RS gives to the procedures on hash tables.

#lang sfcc/base
(require srfi/private/69-tables)
(provide make-eq-hashtable make-hashtable hashtable-keys hashtable-values hashtable-entries
         make-eqv-hashtable hashtable? hashtable-ref hashtable-set! hashtable-delete!
         hashtable-contains? hashtable-update! hashtable-size hashtable-copy hashtable-clear!
         equal-hash symbol-hash)

;;; (make-eq-hashtable [size])
;;; A new table that compares keys by `eq?`.
(define (make-eq-hashtable [size #f]) (make-hasheq))

;;; (make-hashtable hash same? [size])
;;; A new table that compares keys by `same?`.
(define (make-hashtable hash same? [size #f]) (make-hash-table same? hash))

;;; (hashtable-keys table)
;;; A vector of the keys.
(define (hashtable-keys table) (list->vector (hash-table-keys table)))

;;; (hashtable-values table)
;;; A vector of the values.
(define (hashtable-values table) (list->vector (hash-table-values table)))

;;; (hashtable-entries table)
;;; Two vectors: of the keys and of the values.
(define (hashtable-entries table) (values (hashtable-keys table) (hashtable-values table)))

;;; (make-eqv-hashtable [size])
;;; A new table that compares keys by `eqv?`.
(define (make-eqv-hashtable [size #f]) (make-hasheqv))

;;; (hashtable? value)
;;; R6RS's name for `hash-table?`.
(define hashtable? hash-table?)

;;; (hashtable-ref table key default)
;;; R6RS's name for `hash-table-ref/default`.
(define hashtable-ref hash-table-ref/default)

;;; (hashtable-set! table key value)
;;; R6RS's name for `hash-table-set!`.
(define hashtable-set! hash-table-set!)

;;; (hashtable-delete! table key)
;;; R6RS's name for `hash-table-delete!`.
(define hashtable-delete! hash-table-delete!)

;;; (hashtable-contains? table key)
;;; R6RS's name for `hash-table-exists?`.
(define hashtable-contains? hash-table-exists?)

;;; (hashtable-update! table key update default)
;;; R6RS's name for `hash-table-update!/default`.
(define hashtable-update! hash-table-update!/default)

;;; (hashtable-size table)
;;; R6RS's name for `hash-table-size`.
(define hashtable-size hash-table-size)

;;; (hashtable-copy table [mutable?])
;;; R6RS's name for `hash-table-copy`.
(define hashtable-copy hash-table-copy)

;;; (hashtable-clear! table)
;;; R6RS's name for `hash-table-clear!`.
(define hashtable-clear! hash-table-clear!)

;;; (equal-hash value)
;;; R6RS's name for `equal-hash-code`.
(define equal-hash equal-hash-code)

;;; (symbol-hash symbol)
;;; R6RS's name for `hash-by-identity`.
(define symbol-hash hash-by-identity)
