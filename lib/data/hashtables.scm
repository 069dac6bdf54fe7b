;;;; The names that R6RS and MIT Scheme give to the procedures on hash tables.

(provide make-equal-hash-table make-strong-eqv-hash-table make-eq-hashtable make-hashtable
         hashtable-keys hashtable-values hashtable-entries hash-table-count make-eqv-hashtable
         hashtable? hashtable-ref hashtable-set! hashtable-delete! hashtable-contains?
         hashtable-update! hashtable-size hashtable-copy hashtable-clear! equal-hash symbol-hash
         make-string-hash-table hash-table/get hash-table/put! hash-table-contains?
         hash-table-for-each)

;;; (make-equal-hash-table [size])
;;; A new table that compares keys by `equal?`.
(define (make-equal-hash-table [size #f]) (make-hash))

;;; (make-strong-eqv-hash-table [size])
;;; A new table that compares keys by `eqv?`.
(define (make-strong-eqv-hash-table [size #f]) (make-hasheqv))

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

;;; (hash-table-count table)
;;; The number of entries, or, given a predicate on a key and a value too, of those that satisfy it.
(define hash-table-count
  (case-lambda
    [(table) (hash-table-size table)]
    [(a b) (if (hash-table? a)
               (count (lambda (entry) (b (car entry) (cdr entry))) (hash-table->alist a))
               (count (lambda (entry) (a (car entry) (cdr entry))) (hash-table->alist b)))]))

;;; (make-eqv-hashtable [size])
;;; R6RS's name for `make-strong-eqv-hash-table`.
(define make-eqv-hashtable make-strong-eqv-hash-table)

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

;;; (make-string-hash-table [size])
;;; MIT's name for `make-equal-hash-table`.
(define make-string-hash-table make-equal-hash-table)

;;; (hash-table/get table key default)
;;; MIT's name for `hash-table-ref/default`.
(define hash-table/get hash-table-ref/default)

;;; (hash-table/put! table key value)
;;; MIT's name for `hash-table-set!`.
(define hash-table/put! hash-table-set!)

;;; (hash-table-contains? table key)
;;; Another name for `hash-table-exists?`.
(define hash-table-contains? hash-table-exists?)

;;; (hash-table-for-each table procedure)
;;; Another name for `hash-table-walk`.
(define hash-table-for-each hash-table-walk)
