;;;; Racket's `syntax/id-table`: tables whose keys are identifiers.

#lang sfcc/base
(require sfcc/primitives sfcc/data sfcc/data/checks srfi/private/1-lists racket/private/dicts
         racket/private/for racket/private/sequence-combinations)
(provide make-free-id-table make-immutable-free-id-table free-id-table? free-id-table-ref
         free-id-table-ref! free-id-table-set! free-id-table-set free-id-table-remove!
         free-id-table-remove free-id-table-update! free-id-table-update free-id-table-count
         free-id-table-keys free-id-table-values free-id-table-map free-id-table-for-each
         in-free-id-table make-bound-id-table make-immutable-bound-id-table bound-id-table?
         bound-id-table-ref bound-id-table-ref! bound-id-table-set! bound-id-table-set
         bound-id-table-remove! bound-id-table-remove bound-id-table-update! bound-id-table-update
         bound-id-table-count bound-id-table-keys bound-id-table-values bound-id-table-map
         bound-id-table-for-each in-bound-id-table)

;; `buckets` is a persistent table from a symbol to an association list.
(define-record-type (id-table #:opaque) (make-table kind mutable? buckets) table?
  [kind table-kind]
  [mutable? table-mutable?]
  [buckets table-buckets set-table-buckets!])

(define (free? table) (eq? (table-kind table) 'free))
(define (same-in table) (if (free? table) free-identifier=? bound-identifier=?))
(define (symbol-in table name) (if (free? table) (identifier-binding-symbol name) (syntax-e name)))
(define (bucket-of table name) (hash-ref (table-buckets table) (symbol-in table name) '()))
(define (entries-of table) (append* (hash-values (table-buckets table))))

;; The buckets, with `entries` in place of the name's own.
(define (replaced table name . entries)
  (let ([others (alist-delete name (bucket-of table name) (same-in table))])
    (hash-set (table-buckets table) (symbol-in table name) (append entries others))))

(define (store! table buckets)
  (%check 'id-table-set! table-mutable? "a mutable table" table)
  (set-table-buckets! table buckets))

(define (copy-with table buckets)
  (%check 'id-table-set (negate table-mutable?) "an immutable table" table)
  (make-table (table-kind table) #f buckets))

(define (table-from kind mutable? entries)
  (let ([table (make-table kind mutable? (hasheq))])
    (for ([entry (if (table? entries) (entries-of entries) (dict->list entries))])
      (set-table-buckets! table (replaced table (car entry) entry)))
    table))

(define ((missing name)) (%complain 'id-table-ref "no mapping for ~a" (syntax-e name)))

(define (table-ref table name [default (missing name)])
  (cond [(assoc name (bucket-of table name) (same-in table)) => cdr]
        [(procedure? default) (default)]
        [else default]))

(define (table-ref! table name default)
  (let ([value (table-ref table name default)]) (table-set! table name value) value))

(define (table-set! table name value) (store! table (replaced table name (cons name value))))
(define (table-set table name value) (copy-with table (replaced table name (cons name value))))
(define (table-remove! table name) (store! table (replaced table name)))
(define (table-remove table name) (copy-with table (replaced table name)))

(define (table-update! table name procedure [default (missing name)])
  (table-set! table name (procedure (table-ref table name default))))

(define (table-update table name procedure [default (missing name)])
  (table-set table name (procedure (table-ref table name default))))

(define (table-count table) (length (entries-of table)))
(define (table-keys table) (map car (entries-of table)))
(define (table-values table) (map cdr (entries-of table)))
(define (table-map table procedure) (map procedure (table-keys table) (table-values table)))
(define (table-for-each table procedure) (table-map table procedure) (void))
(define (in-table table) (in-parallel (table-keys table) (table-values table)))

;;; (make-free-id-table [entries])
;;; A mutable table whose keys are compared by `free-identifier=?`.
(define (make-free-id-table [entries '()] #:phase [phase 0]) (table-from 'free #t entries))

;;; (make-immutable-free-id-table [entries])
;;; An immutable table whose keys are compared by `free-identifier=?`.
(define (make-immutable-free-id-table [entries '()] #:phase [phase 0])
  (table-from 'free #f entries))

;;; (free-id-table? value)
;;; Whether the value is a table of either of those kinds.
(define (free-id-table? value) (and (table? value) (eq? (table-kind value) 'free)))

;;; (free-id-table-ref table identifier [default])
;;; The value for the identifier, or else `default`, which is called if it is a procedure.
(define free-id-table-ref table-ref)

;;; (free-id-table-ref! table identifier default)
;;; Like `ref`, but stores the default.
(define free-id-table-ref! table-ref!)

;;; (free-id-table-set! table identifier value)
;;; Stores a value in a mutable table.
(define free-id-table-set! table-set!)

;;; (free-id-table-set table identifier value)
;;; An immutable table with one more entry.
(define free-id-table-set table-set)

;;; (free-id-table-remove! table identifier)
;;; Takes an entry out of a mutable table.
(define free-id-table-remove! table-remove!)

;;; (free-id-table-remove table identifier)
;;; An immutable table with one entry fewer.
(define free-id-table-remove table-remove)

;;; (free-id-table-update! table identifier procedure [default])
;;; Stores the result of the procedure on the identifier's value.
(define free-id-table-update! table-update!)

;;; (free-id-table-update table identifier procedure [default])
;;; Like `update!`, giving another immutable table.
(define free-id-table-update table-update)

;;; (free-id-table-count table)
;;; The number of entries.
(define free-id-table-count table-count)

;;; (free-id-table-keys table)
;;; A list of the identifiers.
(define free-id-table-keys table-keys)

;;; (free-id-table-values table)
;;; A list of the values.
(define free-id-table-values table-values)

;;; (free-id-table-map table procedure)
;;; A list of the results of the procedure on each identifier and value.
(define free-id-table-map table-map)

;;; (free-id-table-for-each table procedure)
;;; Calls the procedure on each identifier and value.
(define free-id-table-for-each table-for-each)

;;; (in-free-id-table table)
;;; A sequence of two values for each entry.
(define in-free-id-table in-table)

;;; (make-bound-id-table [entries])
;;; A mutable table whose keys are compared by `bound-identifier=?`.
(define (make-bound-id-table [entries '()] #:phase [phase 0]) (table-from 'bound #t entries))

;;; (make-immutable-bound-id-table [entries])
;;; An immutable table whose keys are compared by `bound-identifier=?`.
(define (make-immutable-bound-id-table [entries '()] #:phase [phase 0])
  (table-from 'bound #f entries))

;;; (bound-id-table? value)
;;; Whether the value is a table of either of those kinds.
(define (bound-id-table? value) (and (table? value) (eq? (table-kind value) 'bound)))

;;; (bound-id-table-ref table identifier [default])
;;; The value for the identifier, or else `default`, which is called if it is a procedure.
(define bound-id-table-ref table-ref)

;;; (bound-id-table-ref! table identifier default)
;;; Like `ref`, but stores the default.
(define bound-id-table-ref! table-ref!)

;;; (bound-id-table-set! table identifier value)
;;; Stores a value in a mutable table.
(define bound-id-table-set! table-set!)

;;; (bound-id-table-set table identifier value)
;;; An immutable table with one more entry.
(define bound-id-table-set table-set)

;;; (bound-id-table-remove! table identifier)
;;; Takes an entry out of a mutable table.
(define bound-id-table-remove! table-remove!)

;;; (bound-id-table-remove table identifier)
;;; An immutable table with one entry fewer.
(define bound-id-table-remove table-remove)

;;; (bound-id-table-update! table identifier procedure [default])
;;; Stores the result of the procedure on the identifier's value.
(define bound-id-table-update! table-update!)

;;; (bound-id-table-update table identifier procedure [default])
;;; Like `update!`, giving another immutable table.
(define bound-id-table-update table-update)

;;; (bound-id-table-count table)
;;; The number of entries.
(define bound-id-table-count table-count)

;;; (bound-id-table-keys table)
;;; A list of the identifiers.
(define bound-id-table-keys table-keys)

;;; (bound-id-table-values table)
;;; A list of the values.
(define bound-id-table-values table-values)

;;; (bound-id-table-map table procedure)
;;; A list of the results of the procedure on each identifier and value.
(define bound-id-table-map table-map)

;;; (bound-id-table-for-each table procedure)
;;; Calls the procedure on each identifier and value.
(define bound-id-table-for-each table-for-each)

;;; (in-bound-id-table table)
;;; A sequence of two values for each entry.
(define in-bound-id-table in-table)
