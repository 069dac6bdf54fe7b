;;;; How a `for` clause walks its sequence. The common kinds are written out in the loop.

#lang sfcc/base
(require sfcc/primitives racket/private/position racket/private/sequences)
(provide (internal-out %walk-of))

;; Adds one argument to the macro call `next`: a walk, which has six parts.
;;
;;   ([variable value] ...)       bound in turn before the loop
;;   (variable ...)               those that hold a sequence, to be rebound to its first position
;;   ([position first next] ...)  the loop's variables
;;   ([variable value] ...)       bound in turn at the start of each turn
;;   more?                        whether there is an element
;;   ([name value] ...)           the element
(define-syntax %walk-of
  (syntax-rules (in-range in-inclusive-range in-naturals in-list in-vector in-string in-bytes
                 in-value in-hash in-hash-keys in-hash-values in-set)
    [(_ (name) (in-range end) next) (count-by name 0 < (real in-range end) 1 next)]
    [(_ (name) (in-range start end) next)
     (count-by name (real in-range start) < (real in-range end) 1 next)]
    [(_ (name) (in-range start end -1) next)
     (count-by name (real in-range start) > (real in-range end) -1 next)]
    [(_ (name) (in-range start end step) next)
     (count-either-way in-range name start < > end step next)]
    [(_ (name) (in-inclusive-range start end) next)
     (count-by name (real in-inclusive-range start) <= (real in-inclusive-range end) 1 next)]
    [(_ (name) (in-inclusive-range start end step) next)
     (count-either-way in-inclusive-range name start <= >= end step next)]
    [(_ (name) (in-naturals) next) (%walk-of (name) (in-naturals 0) next)]
    [(_ (name) (in-naturals start) (next ...))
     (next ... (([from (real in-naturals start)]) () ([n from (+ n 1)]) () #t ([name n])))]
    [(_ (name) (in-list items) next) (along rest (checked-list items) ([name (car rest)]) next)]
    [(_ (name) (in-vector items) next)
     (index name (checked in-vector vector? "a vector" items) vector-length vector-ref next)]
    [(_ (name) (in-string items) next)
     (index name (checked in-string string? "a string" items) string-length string-ref next)]
    [(_ (name) (in-bytes items) next)
     (index name (checked in-bytes bytevector? "a byte string" items)
            bytevector-length bytevector-u8-ref next)]
    [(_ (name) (in-value value) (next ...))
     (next ... (([only value]) () ([first? #t #f]) () first? ([name only])))]
    [(_ (key value) (in-hash table) next)
     (by-batches rest table 'pairs hash->list ([key (caar rest)] [value (cdar rest)]) next)]
    [(_ (name) (in-hash-keys table) next)
     (by-batches rest table 'keys hash-keys ([name (car rest)]) next)]
    [(_ (name) (in-hash-values table) next)
     (by-batches rest table 'values hash-values ([name (car rest)]) next)]
    [(_ (name) (in-set items) next)
     (by-batches rest items 'members %set-members ([name (car rest)]) next)]
    [(_ (name) sequence next)
     (if-count sequence (count-by name 0 < sequence 1 next) (walk-any name sequence next))]
    [(_ (name ...) sequence next)
     (walk-several (name ...) sequence next () (car cell) cell)]))

(define-syntax-rule (count-by name start before? end step (next ...))
  (next ... (([from start] [to end]) () ([n from (+ n step)]) () (before? n to) ([name n]))))

(define-syntax-rule (count-either-way who name start below? above? end step (next ...))
  (next ... (([from (real who start)] [to (real who end)] [by (real who step)] [down? (< by 0)])
             () ([n from (+ n by)]) ()
             (if down? (above? n to) (below? n to))
             ([name n]))))

(define-syntax-rule (along rest items elements (next ...))
  (next ... (([all items]) () ([rest all (cdr rest)]) () (not (null? rest)) elements)))

(define-syntax-rule (by-batches rest table part list-all elements (next ...))
  (next ... (([whole table]) ()
             ([rest (or (%table-batch whole part 0) (list-all whole))
                    (let ([more (cdr rest)])
                      (if (exact-integer? more) (%table-batch whole part more) more))])
             () (not (null? rest)) elements)))

(define-syntax-rule (checked who valid? expected expression)
  (let ([value expression])
    (if (valid? value) value (%wrong-type 'who expected value))))

(define-syntax-rule (real who bound) (checked who real? "a real number" bound))

(define-syntax-rule (checked-list items)
  (let ([all items])
    (if (or (pair? all) (null? all)) all (%wrong-type 'in-list "a list" all))))

(define-syntax-rule (index name items length ref (next ...))
  (next ... (([all items] [end (length all)]) () ([i 0 (+ i 1)]) () (< i end)
             ([name (ref all i)]))))

(define-syntax (if-count form)
  (syntax-case form ()
    [(_ sequence then otherwise)
     (if (exact-nonnegative-integer? (syntax-e #'sequence)) #'then #'otherwise)]))

;; A count, vector or string has a `limit` and is walked by index, and a list is its own position.
;; So those allocate nothing. Only an indexed sequence is kept, so a stream can go as it is walked.
(define-syntax-rule (walk-any name sequence (next ...))
  (next ... (([given sequence]
              [limit (and (not (pair? given)) (index-limit given))]
              [indexed (and limit given)]
              [linked (if limit '() given)])
             (linked)
             ([position (if limit 0 linked) (if limit (+ cell 1) (cdr cell))])
             ([cell (if (or (pair? position) limit) position (%next-single position))])
             (if limit (< cell limit) (pair? cell))
             ([name (cond [(not limit) (car cell)]
                          [(eq? indexed limit) cell]
                          [(vector? indexed) (vector-ref indexed cell)]
                          [else (string-ref indexed cell)])]))))

(define (index-limit sequence)
  (cond [(vector? sequence) (vector-length sequence)]
        [(string? sequence) (string-length sequence)]
        [else (and (exact-nonnegative-integer? sequence) sequence)]))

(define-syntax walk-several
  (syntax-rules ()
    [(_ (name . names) sequence next (element ...) rest cell)
     (walk-several names sequence next (element ... [name (car rest)]) (cdr rest) cell)]
    [(_ () sequence (next ...) ([name value] ...) rest cell)
     (next ... (([all sequence] [count (length '(name ...))]) (all) ([position all (cdr cell)])
                ([cell (%next-several position count)])
                (pair? cell)
                ([name value] ...)))]))
