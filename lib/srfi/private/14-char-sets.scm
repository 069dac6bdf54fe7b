;;;; SRFI 14's sets of characters. A set can be called as its own predicate, and a predicate can
;;;; stand for a set. The members of a set such as the letters are listed only when they are needed.

#lang sfcc/base
(require sfcc/primitives sfcc/data/checks sfcc/data/procedures sfcc/data/sort srfi/private/1-lists
         srfi/private/69-tables)
(provide char-set? char-set->list char-set->string list->char-set char-set string->char-set
         ucs-range->char-set ->char-set char-set-contains? char-set-complement char-set-union
         char-set-intersection char-set-difference char-set-xor char-set-diff+intersection
         char-set-adjoin char-set-delete char-set-filter char-set<= char-set= char-set-size
         char-set-count char-set-every char-set-any char-set-fold char-set-for-each char-set-map
         char-set-unfold char-set-copy char-set-hash char-set-cursor char-set-ref
         char-set-cursor-next end-of-char-set? (internal-out %char-set-where))

(define (call-set set character) ((set-test set) character))

;;; (char-set? value)
;;; Whether the value is a set of characters. Programs that go by type need `procedure?` to say no.
(define-record-type (<char-set> #:properties `((procedure . ,call-set) (is-data . #t)))
  (make-set test members)
  char-set?
  [test set-test]
  ;; In ascending order, or `#f` if they have not been listed.
  [members set-members set-members!])

;;; (%char-set-where predicate)
;;; The set of the characters that satisfy the predicate.
(define (%char-set-where predicate) (make-set predicate #f))

(define (as-set who value)
  (cond [(char-set? value) value]
        [(procedure? value) (%char-set-where value)]
        [else (%wrong-type who "a set of characters" value)]))

(define (chars-where passes? low high)
  (do ([code (- (min high #x110000) 1) (- code 1)]
       [found '() (if (and (not (<= #xD800 code #xDFFF)) (passes? (integer->char code)))
                      (cons (integer->char code) found)
                      found)])
      ((< code low) found)))

;;; (char-set->list set)
;;; The characters in the set, in ascending order.
(define (char-set->list set)
  (let ([set (as-set 'char-set->list set)])
    (unless (set-members set) (set-members! set (chars-where (set-test set) 0 #x110000)))
    (list-copy (set-members set))))

;;; (char-set->string set)
;;; A string of the characters in the set, in ascending order.
(define (char-set->string set) (list->string (char-set->list set)))

;;; (list->char-set characters [base])
;;; The set of these characters, and of those in the set `base`.
(define (list->char-set characters [base #f])
  (let ([table (make-hasheqv)])
    (for-each (lambda (character)
                (%check 'char-set char? "a character" character)
                (hash-set! table character #t))
              characters)
    (let ([set (make-set (lambda (character) (hash-has-key? table character))
                         (sort (hash-keys table) char<?))])
      (if base (char-set-union base set) set))))

;;; (char-set character ...)
;;; The set of these characters.
;;;   (string-index "banana" (char-set #\n #\x))  ; => 2
(define (char-set . characters) (list->char-set characters))

;;; (string->char-set string [base])
;;; The set of the characters in the string, and of those in the set `base`.
(define (string->char-set string [base #f]) (list->char-set (string->list string) base))

;;; (ucs-range->char-set low high [strict?] [base])
;;; The set of the characters whose codes are from `low` up to `high`, and of those in `base`.
(define (ucs-range->char-set low high [strict? #f] [base #f])
  (list->char-set (chars-where char? low high) base))

;;; (->char-set value)
;;; The set that a string, a character or a set stands for.
(define (->char-set value)
  (cond [(string? value) (string->char-set value)]
        [(char? value) (char-set value)]
        [else (as-set '->char-set value)]))

;;; (char-set-contains? set character)
;;; Whether the character is in the set.
(define (char-set-contains? set character)
  (and ((set-test (as-set 'char-set-contains? set)) character) #t))

(define (listed-members set) (and (char-set? set) (set-members set)))

;;; (char-set-complement set)
;;; The set of all other characters.
(define (char-set-complement set) (%char-set-where (negate (as-set 'char-set-complement set))))

;;; (char-set-union set ...)
;;; The set of the characters in any of the sets.
(define (char-set-union . sets)
  (if (every listed-members sets)
      (list->char-set (append-map set-members sets))
      (%char-set-where (apply disjoin sets))))

;;; (char-set-intersection set ...)
;;; The set of the characters in all of the sets.
;;;   (char-set->list (char-set-intersection char-set:digit (string->char-set "a1")))  ; => (#\1)
(define (char-set-intersection . sets)
  (let ([in-all? (apply conjoin sets)] [candidates (any listed-members sets)])
    (if candidates (list->char-set (filter in-all? candidates)) (%char-set-where in-all?))))

;;; (char-set-difference set other ...)
;;; The set of the characters in the first set and in none of the others.
(define (char-set-difference set . others)
  (apply char-set-intersection set (map char-set-complement others)))

;;; (char-set-xor set ...)
;;; The set of the characters in an odd number of the sets.
(define (char-set-xor . sets)
  (fold (lambda (a b) (char-set-union (char-set-difference a b) (char-set-difference b a)))
        (char-set)
        sets))

;;; (char-set-diff+intersection set other ...)
;;; Two sets: the part of the first that is in none of the others, and the rest of it.
(define (char-set-diff+intersection set . others)
  (values (apply char-set-difference set others)
          (char-set-intersection set (apply char-set-union others))))

;;; (char-set-adjoin set character ...)
;;; The set with these characters too.
(define (char-set-adjoin set . characters) (list->char-set characters set))

;;; (char-set-delete set character ...)
;;; The set without these characters.
(define (char-set-delete set . characters) (char-set-difference set (list->char-set characters)))

;;; (char-set-filter predicate set [base])
;;; The set of the members that satisfy the predicate, and of those in the set `base`.
(define (char-set-filter predicate set [base #f])
  (list->char-set (filter predicate (char-set->list set)) base))

;;; (char-set<= set ...)
;;; Whether each set is part of the next.
(define (char-set<= . sets) (or (null? sets) (and (every char-set-every (cdr sets) sets) #t)))

;;; (char-set= set ...)
;;; Whether the sets have the same members.
(define (char-set= . sets) (and (apply char-set<= sets) (apply char-set<= (reverse sets))))

;;; (char-set-size set)
;;; The number of members.
(define (char-set-size set) (length (char-set->list set)))

;;; (char-set-count predicate set)
;;; Like `count`, on the members.
(define (char-set-count predicate set) (count predicate (char-set->list set)))

;;; (char-set-every predicate set)
;;; Like `every`, on the members.
(define (char-set-every predicate set) (every predicate (char-set->list set)))

;;; (char-set-any predicate set)
;;; Like `any`, on the members.
(define (char-set-any predicate set) (any predicate (char-set->list set)))

;;; (char-set-fold combine start set)
;;; Like `fold`, on the members.
(define (char-set-fold combine start set) (fold combine start (char-set->list set)))

;;; (char-set-for-each procedure set)
;;; Like `for-each`, on the members.
(define (char-set-for-each procedure set) (for-each procedure (char-set->list set)))

;;; (char-set-map procedure set)
;;; The set of the procedure's results on the members.
(define (char-set-map procedure set) (list->char-set (map procedure (char-set->list set))))

;;; (char-set-unfold stop? character next seed [base])
;;; Like `unfold`, giving a set that has the members of `base` too.
(define (char-set-unfold stop? character next seed [base #f])
  (list->char-set (unfold stop? character next seed) base))

;;; (char-set-copy set)
;;; A set with the same members.
(define (char-set-copy set) (char-set-union set))

;;; (char-set-hash set [bound])
;;; An integer below `bound` that is the same for sets with the same members.
(define (char-set-hash set [bound #f]) (string-hash (char-set->string set) bound))

;;; (char-set-cursor set)
;;; A cursor at the first member.
(define char-set-cursor char-set->list)

;;; (char-set-ref set cursor)
;;; The member at the cursor.
(define (char-set-ref set cursor) (car cursor))

;;; (char-set-cursor-next set cursor)
;;; A cursor at the next member.
(define (char-set-cursor-next set cursor) (cdr cursor))

;;; (end-of-char-set? cursor)
;;; Whether the cursor is past the last member.
(define end-of-char-set? null?)
