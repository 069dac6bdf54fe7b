;;;; Guile's hash tables, which `use-modules` imports. A handle is a pair of a key and its value
;;;; that stays linked to the table, so an entry that has one holds it in place of the value.

#lang sfcc/base
(require sfcc/data/checks srfi/private/69-tables)
(provide hash-ref hashq-ref hashv-ref hash-set! hashq-set! hashv-set! hash-remove! hashq-remove!
         hashv-remove! hash-get-handle hashq-get-handle hashv-get-handle hash-create-handle!
         hashq-create-handle! hashv-create-handle! hash-fold hash-map->list hash-for-each
         hash-for-each-handle hash-count)

(define-record-type handled (make-handled pair) handled? [pair handled-pair])

;; Until the first handle is made, changing an entry need not look for one.
(define has-handles? (box #f))

(define (stored table key default) (hash-table-ref/default table key default))

(define (value-of entry) (if (handled? entry) (cdr (handled-pair entry)) entry))

;;; (hash-ref table key [default])
;;; The value for the key, or else the default or `#f`.
(define (hash-ref table key [default #f]) (value-of (stored table key default)))

;;; (hashq-ref table key [default])
;;; Another name for `hash-ref`. The table decides how keys compare.
(define hashq-ref hash-ref)

;;; (hashv-ref table key [default])
;;; Another name for `hash-ref`.
(define hashv-ref hash-ref)

;;; (hash-set! table key value)
;;; Binds the key, and gives the value.
(define (hash-set! table key value)
  (let ([entry (and (unbox has-handles?) (stored table key #f))])
    (if (handled? entry) (set-cdr! (handled-pair entry) value) (hash-table-set! table key value))
    value))

;;; (hashq-set! table key value)
;;; Another name for `hash-set!`.
(define hashq-set! hash-set!)

;;; (hashv-set! table key value)
;;; Another name for `hash-set!`.
(define hashv-set! hash-set!)

;;; (hash-remove! table key)
;;; Removes the key, and gives a pair of it and its value, or `#f`.
(define (hash-remove! table key)
  (let ([entry (stored table key %absent)])
    (hash-table-delete! table key)
    (and (not (eq? entry %absent)) (cons key (value-of entry)))))

;;; (hashq-remove! table key)
;;; Another name for `hash-remove!`.
(define hashq-remove! hash-remove!)

;;; (hashv-remove! table key)
;;; Another name for `hash-remove!`.
(define hashv-remove! hash-remove!)

;;; (hash-get-handle table key)
;;; The pair of the key and its value, or `#f`. Changing its `cdr` changes the table.
(define (hash-get-handle table key)
  (and (hash-table-exists? table key) (hash-create-handle! table key #f)))

;;; (hashq-get-handle table key)
;;; Another name for `hash-get-handle`.
(define hashq-get-handle hash-get-handle)

;;; (hashv-get-handle table key)
;;; Another name for `hash-get-handle`.
(define hashv-get-handle hash-get-handle)

;;; (hash-create-handle! table key value)
;;; Like `hash-get-handle`, but first binds a missing key to the value.
;;;   (let ([t (make-hash-table)]) (set-cdr! (hash-create-handle! t 1 0) 5) (hash-ref t 1))  ; => 5
(define (hash-create-handle! table key value)
  (let ([entry (stored table key value)])
    (if (handled? entry)
        (handled-pair entry)
        (let ([pair (cons key entry)])
          (set-box! has-handles? #t)
          (hash-table-set! table key (make-handled pair))
          pair))))

;;; (hashq-create-handle! table key value)
;;; Another name for `hash-create-handle!`.
(define hashq-create-handle! hash-create-handle!)

;;; (hashv-create-handle! table key value)
;;; Another name for `hash-create-handle!`.
(define hashv-create-handle! hash-create-handle!)

;;; (hash-fold combine start table)
;;; Calls `(combine key value result)` on each entry, starting with `start`.
(define (hash-fold combine start table)
  (fold (lambda (entry result) (combine (car entry) (value-of (cdr entry)) result))
        start
        (hash-table->alist table)))

;;; (hash-map->list procedure table)
;;; A list of the procedure's results on each key and value.
(define (hash-map->list procedure table)
  (reverse (hash-fold (lambda (key value results) (cons (procedure key value) results)) '() table)))

;;; (hash-for-each procedure table)
;;; Calls the procedure on each key and value.
(define (hash-for-each procedure table)
  (void (hash-fold (lambda (key value _) (procedure key value)) #f table)))

;;; (hash-for-each-handle procedure table)
;;; Calls the procedure on the handle of each entry.
(define (hash-for-each-handle procedure table)
  (hash-for-each (lambda (key _) (procedure (hash-get-handle table key))) table))

;;; (hash-count predicate table)
;;; How many entries have a key and a value that the predicate accepts.
(define (hash-count accepts? table)
  (hash-fold (lambda (key value count) (if (accepts? key value) (+ count 1) count)) 0 table))
