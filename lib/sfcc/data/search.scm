;;;; Finding elements in lists, and leaving them out.

#lang sfcc/base
(require sfcc/primitives sfcc/base/iteration sfcc/data/checks sfcc/data/lists
         srfi/private/69-tables)
(provide member assoc find findf find-tail memf assf memp assp index-of index-where indexes-where
         indexes-of list-index remove remp remq remv remf remf* remove* remq* remv* delete delq delv
         remove-duplicates delete-duplicates check-duplicates argmin argmax
         (internal-out %srfi-1:remove))

(define (tail-where who predicate items)
  (%check-procedure who predicate)
  (let loop ([rest items])
    (%if-pair (who items rest) (if (predicate (car rest)) rest (loop (cdr rest))) #f)))

(define (element-where who predicate items)
  (let ([tail (tail-where who predicate items)])
    (and tail (car tail))))

(define (entry-where who predicate alist)
  (%check-procedure who predicate)
  (define (matches? entry)
    (if (pair? entry) (predicate (car entry)) (%wrong-type who "a list of pairs" alist)))
  (element-where who matches? alist))

(define (position-where who predicate items)
  (%check-procedure who predicate)
  (let loop ([rest items] [index 0])
    (%if-pair (who items rest) (if (predicate (car rest)) index (loop (cdr rest) (+ index 1))) #f)))

(define (same-as who value same?)
  (%check-procedure who same?)
  (lambda (element) (same? value element)))

;;; (member value list [same?])
;;; The first tail of the list that starts with the value, or `#f`. It compares by `equal?`.
;;;   (member 2.0 '(1 2 3) =)  ; => (2 3)
(define member
  (case-lambda
    [(value items) (%member value items)]
    [(value items same?) (tail-where 'member (same-as 'member value same?) items)]))

;;; (assoc key alist [same?])
;;; The first pair in the list whose car is the key, or `#f`. It compares by `equal?`.
;;;   (assoc "b" '(("a" . 1) ("b" . 2)))  ; => ("b" . 2)
(define assoc
  (case-lambda
    [(key alist) (%assoc key alist)]
    [(key alist same?) (entry-where 'assoc (same-as 'assoc key same?) alist)]))

;;; (find predicate list)
;;; The first element that satisfies the predicate, or `#f`.
(define (find predicate items) (element-where 'find predicate items))

;;; (findf predicate list)
;;; Racket's name for `find`.
(define (findf predicate items) (element-where 'findf predicate items))

;;; (find-tail predicate list)
;;; The first tail whose first element satisfies the predicate, or `#f`.
(define (find-tail predicate items) (tail-where 'find-tail predicate items))

;;; (memf predicate list)
;;; Racket's name for `find-tail`.
(define (memf predicate items) (tail-where 'memf predicate items))

;;; (assf predicate alist)
;;; The first pair in the list whose car satisfies the predicate, or `#f`.
(define (assf predicate alist) (entry-where 'assf predicate alist))

;;; (memp predicate list)
;;; R6RS's name for `memf`.
(define memp memf)

;;; (assp predicate alist)
;;; R6RS's name for `assf`.
(define assp assf)

;;; (index-of list value [same?])
;;; The index of the first element that is the value, or `#f`.
;;;   (index-of '(a b c) 'c)  ; => 2
(define (index-of items value [same? equal?])
  (position-where 'index-of (lambda (element) (same? element value)) items))

;;; (index-where list predicate)
;;; The index of the first element that satisfies the predicate, or `#f`.
(define (index-where items predicate) (position-where 'index-where predicate items))

;;; (indexes-where list predicate)
;;; The indices of all the elements that satisfy the predicate.
(define (indexes-where items predicate)
  (filter-map (lambda (element index) (and (predicate element) index))
              items
              (iota (length (%check-list 'indexes-where items)))))

;;; (indexes-of list value [same?])
;;; The indices of all the elements that are the value.
(define (indexes-of items value [same? equal?])
  (indexes-where items (lambda (element) (same? element value))))

;;; (list-index predicate list more ...)
;;; The index of the first element that satisfies the predicate, or `#f`.
;;; Guile's `(list-index list value)` works too.
(define (list-index predicate items . more)
  (cond [(pair? more)
         (index-where (%rows 'list-index items more) (%spread 'list-index predicate))]
        [(list? predicate) (index-of predicate items eq?)]
        [else (position-where 'list-index predicate items)]))

(define (remove-first who value items same?)
  (let walk ([rest items])
    (%if-pair (who items rest)
      (if (same? value (car rest)) (cdr rest) (cons (car rest) (walk (cdr rest))))
      '())))

;;; (remove value list [same?])
;;; The list without the first element that is the value, as in Racket. Given a predicate and a
;;; list that holds no procedures, it leaves out all that satisfy the predicate, as in SRFI 1.
;;;   (remove 2 '(1 2 3 2))  ; => (1 3 2)
;;;   (remove even? '(1 2 3 2))  ; => (1 3)
(define (remove value items [same? #f])
  (if (and (procedure? value) (not same?) (not (tail-where 'remove procedure? items)))
      (%select 'remove #f value items)
      (remove-first 'remove value items (or same? equal?))))

;;; (%srfi-1:remove predicate list)
;;; The elements that do not satisfy the predicate.
(define (%srfi-1:remove predicate items) (%select 'remove #f predicate items))

;;; (remp predicate list)
;;; R6RS's name for `filter-not`.
(define remp filter-not)

;;; (remq value list)
;;; The list without the first element that is `eq?` to the value.
(define (remq value items) (remove-first 'remq value items eq?))

;;; (remv value list)
;;; The list without the first element that is `eqv?` to the value.
(define (remv value items) (remove-first 'remv value items eqv?))

;;; (remf predicate list)
;;; The list without the first element that satisfies the predicate.
(define (remf predicate items)
  (remove-first 'remf predicate items (lambda (predicate element) (predicate element))))

;;; (remf* predicate list)
;;; Another name for `filter-not`.
(define remf* filter-not)

;;; (remove* values list [same?])
;;; The list without any element that is one of the values.
;;;   (remove* '(1 2) '(1 2 3 2))  ; => (3)
(define (remove* unwanted items [same? equal?])
  (%check-list 'remove* unwanted)
  (%select 'remove* #f (lambda (element) (member element unwanted same?)) items))

;;; (remq* values list)
;;; Like `remove*`, comparing by `eq?`.
(define (remq* unwanted items) (remove* unwanted items eq?))

;;; (remv* values list)
;;; Like `remove*`, comparing by `eqv?`.
(define (remv* unwanted items) (remove* unwanted items eqv?))

;;; (delete value list [same?])
;;; The list without any element that is the value.
(define (delete value items [same? equal?])
  (%select 'delete #f (same-as 'delete value same?) items))

;;; (delq value list)
;;; Like `delete`, comparing by `eq?`.
(define (delq value items) (delete value items eq?))

;;; (delv value list)
;;; Like `delete`, comparing by `eqv?`.
(define (delv value items) (delete value items eqv?))

;; A predicate that says whether it has been given an element with the same key before.
;; Racket gives `same?` the later key first, and SRFI 1 gives it the earlier.
(define (make-seen? who same? key)
  (define repeats? (if (eq? who 'delete-duplicates) (lambda (new old) (same? old new)) same?))
  (%check-procedure who same?)
  (%check-procedure who key)
  (let ([table (%table-comparing-by same?)] [seen '()])
    (lambda (element)
      (let ([key (key element)])
        (cond [(if table (hash-has-key? table key) (any (lambda (old) (repeats? key old)) seen))
               #t]
              [table (hash-set! table key #t) #f]
              [else (set! seen (cons key seen)) #f])))))

;;; (remove-duplicates list [same?] #:key key)
;;; The list with only the first of any elements whose keys are the same.
;;;   (remove-duplicates '(1 -1 2 1) #:key abs)  ; => (1 2)
(define (remove-duplicates items [same? equal?] #:key [key #f])
  (%select 'remove-duplicates #f (make-seen? 'remove-duplicates same? (or key values)) items))

;;; (delete-duplicates list [same?])
;;; The list with only the first of any elements that are the same.
(define (delete-duplicates items [same? equal?])
  (%select 'delete-duplicates #f (make-seen? 'delete-duplicates same? values) items))

;;; (check-duplicates list [same?] #:key key #:default default)
;;; The first element that repeats an earlier one. If none does, it is `default`, or its result.
;;;   (check-duplicates '(a b b a))  ; => b
(define (check-duplicates items [same? equal?] #:key [key values] #:default [default #f])
  (cond [(tail-where 'check-duplicates (make-seen? 'check-duplicates same? key) items) => car]
        [(procedure? default) (default)]
        [else default]))

(define (best who better? measure items)
  (%check-procedure who measure)
  (unless (and (pair? items) (list? items)) (%wrong-type who "a non-empty list" items))
  (let loop ([rest (cdr items)] [winner (car items)] [record (measure (car items))])
    (if (null? rest)
        winner
        (let ([score (measure (car rest))])
          (if (better? score record)
              (loop (cdr rest) (car rest) score)
              (loop (cdr rest) winner record))))))

;;; (argmin measure list)
;;; The first element with the least measure.
;;;   (argmin abs '(-3 2 -2))  ; => 2
(define (argmin measure items) (best 'argmin < measure items))

;;; (argmax measure list)
;;; The first element with the greatest measure.
(define (argmax measure items) (best 'argmax > measure items))
