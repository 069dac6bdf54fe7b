;;;; Racket's dictionaries: one interface to tables, association lists and vectors.

#lang sfcc/base
(require sfcc/primitives sfcc/data sfcc/data/checks racket/private/sequence-combinations)
(provide dict? dict->list dict-ref dict-has-key? dict-set dict-set* dict-set! dict-set*!
         dict-mutable? dict-copy dict-clear dict-clear! dict-remove dict-remove! dict-update
         dict-update! dict-ref! dict-keys dict-values dict-count dict-empty? dict-map dict-for-each
         in-dict in-dict-keys in-dict-values in-dict-pairs)

;;; (dict? value)
;;; Whether the value is a table, a vector or an association list.
(define (dict? value) (or (hash? value) (vector? value) (and (list? value) (andmap pair? value))))

;;; (dict->list dict)
;;; The entries as an association list.
(define (dict->list dict)
  (cond [(hash? dict) (hash->list dict)]
        [(vector? dict) (map cons (range (vector-length dict)) (vector->list dict))]
        [(dict? dict) dict]
        [else (%wrong-type 'dict->list "a dictionary" dict)]))

;;; (dict-ref dict key [default])
;;; The value for the key, or else the default, which is called if it is a procedure.
;;;   (dict-ref '((a . 1)) 'b 0)  ; => 0
(define (dict-ref dict key [default (lambda () (missing dict key))])
  (cond [(hash? dict) (hash-ref dict key default)]
        [(and (vector? dict) (fixnum? key) (< -1 key (vector-length dict))) (vector-ref dict key)]
        [(and (not (vector? dict)) (assoc key dict)) => cdr]
        [else (if (procedure? default) (default) default)]))

(define (missing dict key)
  (if (hash? dict)
      (hash-ref dict key)
      (%complain 'dict-ref "no value for key: ~e in: ~e" key dict)))

;;; (dict-has-key? dict key)
;;; Whether the key has a value.
(define (dict-has-key? dict key) (not (eq? (dict-ref dict key %absent) %absent)))

;;; (dict-set dict key value)
;;; A dictionary like this one, with the value for the key.
;;;   (dict-set '((a . 1)) 'b 2)  ; => ((a . 1) (b . 2))
(define (dict-set dict key value)
  (cond [(hash? dict) (hash-set dict key value)]
        [(null? dict) (list (cons key value))]
        [(equal? (caar dict) key) (cons (cons key value) (cdr dict))]
        [else (cons (car dict) (dict-set (cdr dict) key value))]))

;;; (dict-set* dict key value ...)
;;; Like `dict-set`, for each key and value in turn.
(define (dict-set* dict . entries)
  (if (null? entries)
      dict
      (apply dict-set* (dict-set dict (car entries) (cadr entries)) (cddr entries))))

;;; (dict-set! dict key value)
;;; Changes a mutable table or a vector.
(define (dict-set! dict key value) ((if (vector? dict) vector-set! hash-set!) dict key value))

;;; (dict-set*! dict key value ...)
;;; Like `dict-set!`, for each key and value in turn.
(define (dict-set*! dict . entries)
  (unless (null? entries)
    (dict-set! dict (car entries) (cadr entries))
    (apply dict-set*! dict (cddr entries))))

;;; (dict-mutable? dict)
;;; Whether `dict-set!` can change the dictionary.
(define (dict-mutable? dict) (or (vector? dict) (and (hash? dict) (not (immutable? dict)))))

;;; (dict-copy dict)
;;; A dictionary with the same entries, which does not change when this one does.
(define (dict-copy dict)
  (cond [(hash? dict) (hash-copy dict)]
        [(vector? dict) (vector-copy dict)]
        [else (dict->list dict)]))

;;; (dict-clear dict)
;;; An empty table or association list, as this one is.
(define (dict-clear dict) (if (list? dict) '() (hash-clear dict)))

;;; (dict-clear! dict)
;;; Takes every entry out of a mutable table.
(define (dict-clear! dict) (hash-clear! dict))

;;; (dict-remove dict key)
;;; A dictionary like this one, without the key.
(define (dict-remove dict key)
  (if (hash? dict)
      (hash-remove dict key)
      (filter-not (lambda (entry) (equal? (car entry) key)) dict)))

;;; (dict-remove! dict key)
;;; Takes the key out of a mutable table.
(define (dict-remove! dict key) (hash-remove! dict key))

;;; (dict-update dict key change [default])
;;; A dictionary like this one, with `change` applied to the value for the key.
(define (dict-update dict key change . default)
  (dict-set dict key (change (apply dict-ref dict key default))))

;;; (dict-update! dict key change [default])
;;; Applies `change` to the value for the key, in place.
(define (dict-update! dict key change . default)
  (dict-set! dict key (change (apply dict-ref dict key default))))

;;; (dict-ref! dict key default)
;;; Like `dict-ref`, but also stores the default.
(define (dict-ref! dict key default)
  (let ([value (dict-ref dict key default)])
    (dict-set! dict key value)
    value))

;;; (dict-keys dict)
;;; A list of the keys.
(define (dict-keys dict) (map car (dict->list dict)))

;;; (dict-values dict)
;;; A list of the values.
(define (dict-values dict) (map cdr (dict->list dict)))

;;; (dict-count dict)
;;; The number of entries.
(define (dict-count dict) (if (hash? dict) (hash-count dict) (length (dict->list dict))))

;;; (dict-empty? dict)
;;; Whether there are no entries.
(define (dict-empty? dict) (zero? (dict-count dict)))

;;; (dict-map dict procedure)
;;; A list of the procedure's results on each key and value.
(define (dict-map dict procedure) (map procedure (dict-keys dict) (dict-values dict)))

;;; (dict-for-each dict procedure)
;;; Calls the procedure on each key and value.
(define (dict-for-each dict procedure) (for-each procedure (dict-keys dict) (dict-values dict)))

;;; (in-dict dict)
;;; A sequence of two values: each key and its value.
(define (in-dict dict) (in-parallel (dict-keys dict) (dict-values dict)))

;;; (in-dict-keys dict)
;;; A sequence of the keys.
(define in-dict-keys dict-keys)

;;; (in-dict-values dict)
;;; A sequence of the values.
(define in-dict-values dict-values)

;;; (in-dict-pairs dict)
;;; A sequence of the entries, as pairs.
(define in-dict-pairs dict->list)
