;;;; SRFI 69's hash tables. One that compares by a built-in equivalence is an ordinary mutable
;;;; table. Any other picks one representative for each class of keys, and files values under that.

#lang sfcc/base
(require sfcc/primitives sfcc/data/checks sfcc/data/search sfcc/data/tables)
(provide make-hash-table alist->hash-table hash-table? hash-table-equivalence-function
         hash-table-hash-function hash-table-ref hash-table-ref/default hash-table-exists?
         hash-table-set! hash-table-delete! hash-table-update! hash-table-update!/default
         hash-table-size hash-table-keys hash-table-values hash-table->alist hash-table-walk
         hash-table-fold hash-table-copy hash-table-merge! hash-table-clear! string-hash
         string-ci-hash hash-by-identity (internal-out %table-comparing-by %srfi-69:hash))

(define-record-type (hash-table #:opaque)
  (make-custom same? hash representatives entries)
  custom?
  (same? custom-same?)
  (hash custom-hash)
  ;; From a hash to the list of representatives that have it.
  (representatives custom-representatives)
  (entries custom-entries))

(define (entries-of table) (if (custom? table) (custom-entries table) table))

(define (bucket-of table code) (hash-ref (custom-representatives table) code '()))

;; The key under which the value for `key` is filed. `on-new` hears of one that is not there yet.
(define (representative table key on-new)
  (let* ([code ((custom-hash table) key)]
         [known (member key (bucket-of table code) (custom-same? table))])
    (cond [known (car known)]
          [else (on-new code) key])))

(define (filed-key table key) (if (custom? table) (representative table key void) key))

(define (lookup who table key default)
  (if (custom? table)
      (%hash-ref who (custom-entries table) (filed-key table key) default)
      (%hash-ref who table key default)))

;;; (%table-comparing-by same?)
;;; A new mutable table that compares keys as `same?` does, if that is a built-in equivalence.
(define (%table-comparing-by same?)
  (cond [(or (eq? same? equal?) (eq? same? string=?)) (make-hash)]
        [(or (eq? same? eqv?) (eq? same? char=?)) (make-hasheqv)]
        [(eq? same? eq?) (make-hasheq)]
        [else #f]))

;; Nothing is known of a stranger's equivalence, so only a constant is sure to agree with it.
(define (default-hash same?)
  (cond [(eq? same? string-ci=?) string-ci-hash]
        [(eq? same? =) (lambda (n) (if (zero? n) 0 (eqv-hash-code (inexact n))))]
        [else (lambda (key) 0)]))

;; Some programs write a hash function that insists on a bound.
(define (unbounded hash)
  (if (eqv? (procedure-arity hash) 2) (lambda (key) (hash key 1073741789)) hash))

;;; (make-hash-table [same?] [hash] option ...)
;;; A new mutable table that compares keys by `same?`, or by `equal?`. A size is ignored.
(define (make-hash-table . arguments)
  (let* ([procedures (filter procedure? arguments)]
         [same? (if (pair? procedures) (car procedures) equal?)])
    (cond [(%table-comparing-by same?) => %hash-make-lenient!]
          [else (let ([hash (if (pair? (cdr procedures)) (cadr procedures) (default-hash same?))])
                  (make-custom same? (unbounded hash) (make-hasheqv) (make-hasheq)))])))

;;; (alist->hash-table alist [same?] [hash] option ...)
;;; A new table of the pairs. Of two for one key, the first wins.
(define (alist->hash-table alist . arguments)
  (let ([table (apply make-hash-table arguments)])
    (for-each (lambda (entry)
                (unless (hash-table-exists? table (car entry))
                  (hash-table-set! table (car entry) (cdr entry))))
              (%check-list 'alist->hash-table alist))
    table))

;;; (hash-table? value)
;;; Whether the value is a hash table of any kind.
(define (hash-table? value) (or (hash? value) (custom? value)))

;;; (hash-table-equivalence-function table)
;;; The procedure by which the table compares keys.
(define (hash-table-equivalence-function table)
  (cond [(custom? table) (custom-same? table)]
        [(hash-eq? table) eq?]
        [(hash-eqv? table) eqv?]
        [else equal?]))

;;; (hash-table-hash-function table)
;;; A hash function that agrees with how the table compares keys.
(define (hash-table-hash-function table)
  (cond [(custom? table) (custom-hash table)]
        [(hash-eq? table) hash-by-identity]
        [else %srfi-69:hash]))

;;; (hash-table-ref table key [on-missing] [on-found])
;;; The value for the key. With no entry it is the result of `on-missing`, or an error.
(define (hash-table-ref table key [on-missing #f] [on-found #f])
  (let ([value (lookup 'hash-table-ref table key %absent)])
    (cond [(not (eq? value %absent)) (if on-found (on-found value) value)]
          [on-missing (on-missing)]
          [else (%complain 'hash-table-ref "no value found for key ~e" key)])))

;;; (hash-table-ref/default table key default)
;;; The value for the key, or else the default.
;;;   (hash-table-ref/default (make-hash-table) 'a 0)  ; => 0
(define (hash-table-ref/default table key default)
  (lookup 'hash-table-ref/default table key default))

;;; (hash-table-exists? table key)
;;; Whether the table has an entry for the key.
(define (hash-table-exists? table key)
  (not (eq? (lookup 'hash-table-exists? table key %absent) %absent)))

;;; (hash-table-set! table key value)
;;; Binds the key.
(define (hash-table-set! table key value)
  (if (custom? table)
      (let ([enrol! (lambda (code)
                      (hash-set! (custom-representatives table)
                                 code
                                 (cons key (bucket-of table code))))])
        (hash-set! (custom-entries table) (representative table key enrol!) value))
      (hash-set! table key value)))

;;; (hash-table-delete! table key)
;;; Removes the key, if it is there.
(define (hash-table-delete! table key)
  (let ([key (filed-key table key)])
    (hash-remove! (entries-of table) key)
    (when (custom? table)
      (let* ([code ((custom-hash table) key)] [others (remq key (bucket-of table code))])
        (if (null? others)
            (hash-remove! (custom-representatives table) code)
            (hash-set! (custom-representatives table) code others))))))

;;; (hash-table-update! table key update [on-missing])
;;; Replaces the value for the key by the result of `update` on what `hash-table-ref` gives.
(define (hash-table-update! table key update [on-missing #f])
  (%check-procedure 'hash-table-update! update)
  (let* ([value (lookup 'hash-table-update! table key %absent)]
         [value (cond [(not (eq? value %absent)) value]
                      [on-missing (on-missing)]
                      [else (%complain 'hash-table-update! "no value found for key ~e" key)])])
    (hash-table-set! table key (update value))))

;;; (hash-table-update!/default table key update default)
;;; Replaces the value for the key by the result of `update` on it, or on the default.
(define (hash-table-update!/default table key update default)
  (%check-procedure 'hash-table-update!/default update)
  (hash-table-set! table key (update (lookup 'hash-table-update!/default table key default))))

;;; (hash-table-size table)
;;; The number of entries.
(define (hash-table-size table) (hash-count (entries-of table)))

;;; (hash-table-keys table)
;;; A list of the keys, in order of entry.
(define (hash-table-keys table) (hash-keys (entries-of table)))

;;; (hash-table-values table)
;;; A list of the values, in order of entry.
(define (hash-table-values table) (hash-values (entries-of table)))

;;; (hash-table->alist table)
;;; A list of the entries as pairs, in order of entry.
(define (hash-table->alist table) (hash->list (entries-of table)))

;;; (hash-table-walk table procedure)
;;; Calls the procedure on each key and value. The procedure may come first.
(define (hash-table-walk table procedure)
  (hash-for-each (entries-of table) (entries-of procedure)))

;;; (hash-table-fold table combine start)
;;; Calls `(combine key value result)` on each entry. The table may come last.
(define (hash-table-fold a b c)
  (if (hash-table? a) (hash-fold b c (entries-of a)) (hash-fold a b (entries-of c))))

;;; (hash-table-copy table [mutable?])
;;; A new table with the same entries.
(define (hash-table-copy table [mutable? #t])
  (if (custom? table)
      (make-custom (custom-same? table)
                   (custom-hash table)
                   (hash-copy (custom-representatives table))
                   (hash-copy (custom-entries table)))
      (hash-copy table)))

;;; (hash-table-merge! table other)
;;; Adds the entries of the other table to the first, and gives that.
(define (hash-table-merge! table other)
  (hash-table-walk other (lambda (key value) (hash-table-set! table key value)))
  table)

;;; (hash-table-clear! table)
;;; Removes every entry.
(define (hash-table-clear! table)
  (when (custom? table) (hash-clear! (custom-representatives table)))
  (hash-clear! (entries-of table)))

(define (bounded code bound) (if bound (modulo code bound) code))

;;; (%srfi-69:hash value [bound])
;;; An integer below `bound` that is the same for values that are `equal?`.
(define (%srfi-69:hash value [bound #f]) (bounded (equal-hash-code value) bound))

;;; (string-hash string [bound])
;;; An integer below `bound` that is the same for strings that are `string=?`.
(define (string-hash string [bound #f])
  (bounded (equal-hash-code (%check-string 'string-hash string)) bound))

;;; (string-ci-hash string [bound])
;;; Like `string-hash`, ignoring case.
(define (string-ci-hash string [bound #f]) (string-hash (string-foldcase string) bound))

;;; (hash-by-identity value [bound])
;;; An integer below `bound` that is the same for values that are `eq?`.
(define (hash-by-identity value [bound #f]) (bounded (eq-hash-code value) bound))
