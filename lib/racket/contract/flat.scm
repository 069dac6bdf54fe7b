;;;; The contracts on plain values, and the ways to combine contracts.

#lang sfcc/base
(require sfcc/data/procedures srfi/private/26-cut racket/contract/blame racket/contract/core)
(provide any/c none/c false/c natural-number/c or/c first-or/c and/c not/c =/c </c >/c <=/c >=/c
         between/c real-in integer-in char-in string-len/c one-of/c symbols flat-rec-contract)

;;; any/c
;;; Every value.
(define any/c (%flat 'any/c (lambda (_) #t)))

;;; none/c
;;; No value.
(define none/c (%flat 'none/c (lambda (_) #f)))

;;; false/c
;;; The same as `#f`.
(define false/c #f)

;;; natural-number/c
;;; The exact integers from 0.
(define natural-number/c (%flat 'natural-number/c exact-nonnegative-integer?))

(define (either-of who given)
  (define contracts (map (cut %coerce who <>) given))
  (define-values (flat higher) (partition flat-contract? contracts))
  (define ((passes? value) contract) (contract value))
  (define ((project blame) value)
    (let ([fitting (filter (passes? value) (if (eq? who 'or/c) higher contracts))])
      (cond [(and (eq? who 'or/c) (ormap (passes? value) flat)) value]
            [(null? fitting) (%refuse blame value (%compound-name who contracts))]
            [(and (eq? who 'or/c) (pair? (cdr fitting)))
             (raise-blame-error blame value "two of the clauses in the or/c might both match")]
            [else
             ((%guard (car fitting) (blame-add-context blame "a part of the or/c of")) value)])))
  (%higher (%compound-name who contracts)
           (lambda (value) (ormap (passes? value) contracts))
           (and (pair? higher) project)))

;;; (or/c contract ...)
;;; The values that pass one of the flat contracts, or else just one of the others.
;;;   (map (or/c string? 'none) '(none 1))  ; => (#t #f)
(define (or/c . contracts) (either-of 'or/c contracts))

;;; (first-or/c contract ...)
;;; Like `or/c`, taking the first contract that a value may pass.
(define (first-or/c . contracts) (either-of 'first-or/c contracts))

;;; (and/c contract ...)
;;; The values that pass each contract in turn.
(define (and/c . given)
  (define contracts (map (cut %coerce 'and/c <>) given))
  (define (project blame)
    (let ([guards (map (cute %guard <> (blame-add-context blame "an and/c case of")) contracts)])
      (lambda (value) (foldl (lambda (guard value) (guard value)) value guards))))
  ((if (andmap flat-contract? contracts) %flat-with %higher-with)
   (lambda () (%compound-name 'and/c contracts))
   (lambda (value) (andmap (lambda (contract) (contract value)) contracts))
   project))

;;; (not/c contract)
;;; The values that fail a flat contract.
(define (not/c contract)
  (%flat (%compound-name 'not/c (list contract)) (negate (flat-contract-predicate contract))))

(define (comparing name compare bound)
  (%flat (list name bound) (lambda (value) (and (real? value) (compare value bound)))))

;;; (=/c bound)
;;; The real numbers that are `=` the bound.
(define (=/c bound) (comparing '=/c = bound))

;;; (</c bound)
;;; The real numbers that are `<` the bound.
(define (</c bound) (comparing '</c < bound))

;;; (>/c bound)
;;; The real numbers that are `>` the bound.
(define (>/c bound) (comparing '>/c > bound))

;;; (<=/c bound)
;;; The real numbers that are `<=` the bound.
(define (<=/c bound) (comparing '<=/c <= bound))

;;; (>=/c bound)
;;; The real numbers that are `>=` the bound.
(define (>=/c bound) (comparing '>=/c >= bound))

;;; (between/c least most)
;;; The real numbers from `least` to `most`.
(define (between/c least most)
  (%flat (list 'between/c least most) (lambda (value) (and (real? value) (<= least value most)))))

;;; (real-in least most)
;;; The same as `between/c`.
(define (real-in least most) (rename-contract (between/c least most) (list 'real-in least most)))

;;; (integer-in least most)
;;; The exact integers from `least` to `most`. A bound of `#f` is none.
(define (integer-in least most)
  (%flat (list 'integer-in least most)
         (lambda (value) (and (exact-integer? value) (<= (or least value) value (or most value))))))

;;; (char-in least most)
;;; The characters from `least` to `most`.
(define (char-in least most)
  (%flat (list 'char-in least most) (lambda (it) (and (char? it) (char<=? least it most)))))

;;; (string-len/c bound)
;;; The strings that are shorter than the bound.
(define (string-len/c bound)
  (%flat (list 'string-len/c bound) (lambda (it) (and (string? it) (< (string-length it) bound)))))

;;; (one-of/c value ...)
;;; These values.
(define (one-of/c . all) (apply or/c (map (lambda (it) (if (void? it) void? it)) all)))

;;; (symbols symbol ...)
;;; These symbols.
(define (symbols . all) (apply or/c all))

;;; (flat-rec-contract name contract ...)
;;; Like `or/c` on flat contracts, in which `name` is the whole.
(define-syntax-rule (flat-rec-contract name contract ...)
  (letrec ([name (%flat 'name (lambda (value) (whole value)))] [whole (or/c contract ...)]) name))
