;;;; New hash tables made from others: copies, unions and intersections.

#lang sfcc/base
(require sfcc/primitives sfcc/data/checks sfcc/data/procedures sfcc/data/tables racket/common)
(provide hash-copy-clear hash-clear hash-map/copy hash-union hash-union! hash-intersect
         hash-keys-subset?)

;; Binds a key in a table of either kind, and gives the table that has it.
(define (store table key value)
  (cond [(immutable? table) (hash-set table key value)]
        [else (hash-set! table key value) table]))

;;; (hash-copy-clear table #:kind kind)
;;; An empty table that compares keys alike. It is `mutable` or `immutable` as told, or as this is.
(define (hash-copy-clear table #:kind [kind #f])
  (case kind
    [(#f) (%hash-copy-clear table)]
    [(immutable) (cond [(hash-eq? table) (hasheq)] [(hash-eqv? table) (hasheqv)] [else (hash)])]
    [else (hash-copy (%hash-copy-clear table))]))

;;; (hash-clear table)
;;; An empty table of the same kind.
(define (hash-clear table) (%hash-copy-clear table))

;;; (hash-map/copy table procedure #:kind kind)
;;; A table like `hash-copy-clear`'s, of the key and value that the procedure gives for each entry.
(define (hash-map/copy table procedure #:kind [kind #f])
  (for/fold ([copy (hash-copy-clear table #:kind kind)]) ([(key value) (in-hash table)])
    (receive (key value) (procedure key value) (store copy key value))))

;; A procedure from a key and its two values to one value.
(define ((resolver who combine combine/key) key old new)
  (cond [combine/key (combine/key key old new)]
        [combine (combine old new)]
        [else (%complain who "the key ~s is in two tables\n  help: give a #:combine" key)]))

(define (unite who table others resolve)
  (for*/fold ([table table]) ([other (in-list others)] [(key new) (in-hash other)])
    (let ([old (%hash-ref who table key %absent)])
      (store table key (if (eq? old %absent) new (resolve key old new))))))

;;; (hash-union table more ... #:combine combine #:combine/key combine/key)
;;; A persistent table of the entries of all. Two values for one key are combined.
;;;   (hash-union (hash 'a 1) (hash 'a 2) #:combine +)  ; => #hash((a . 3))
(define (hash-union table #:combine [combine #f] #:combine/key [combine/key #f] . more)
  (%check 'hash-union immutable? "an immutable hash table, as `hash` makes" table)
  (unite 'hash-union table more (resolver 'hash-union combine combine/key)))

;;; (hash-union! table more ... #:combine combine #:combine/key combine/key)
;;; Like `hash-union`, adding to a mutable table.
(define (hash-union! table #:combine [combine #f] #:combine/key [combine/key #f] . more)
  (%check 'hash-union! (negate immutable?) "a mutable hash table, as `make-hash` makes" table)
  (void (unite 'hash-union! table more (resolver 'hash-union! combine combine/key))))

;;; (hash-intersect table more ... #:combine combine #:combine/key combine/key)
;;; Like `hash-union`, for only the keys that all the tables have.
;;;   (hash-intersect (hash 'a 1 'b 2) (hash 'a 3) #:combine +)  ; => #hash((a . 4))
(define (hash-intersect table #:combine [combine #f] #:combine/key [combine/key #f] . more)
  (define resolve (resolver 'hash-intersect combine combine/key))
  (for/fold ([common (hash-clear table)])
            ([(key value) (in-hash table)]
             #:when (andmap (lambda (other) (hash-has-key? other key)) more))
    (store common key
           (foldl (lambda (other old) (resolve key old (hash-ref other key))) value more))))

;;; (hash-keys-subset? table other)
;;; Whether `other` has every key of the table.
(define (hash-keys-subset? table other)
  (andmap (lambda (key) (hash-has-key? other key)) (hash-keys table)))
