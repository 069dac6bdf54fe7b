;;;; Racket's `data/order`: procedures that compare two values, and give `<`, `=` or `>`.

#lang sfcc/base
(require sfcc/primitives sfcc/data/checks sfcc/data/procedures sfcc/data/search
         racket/private/struct-properties)
(provide order? order-comparator order-=? order-<? real-order datum-order)

;;; (order? value)
;;; Whether the value is an order, which can be called as its comparator.
(define-record-type (order #:procedure compare-by) (order-of comparator) order?
  [comparator comparator-of])

(define (compare-by order a b) ((comparator-of order) a b))

;;; (order-comparator order)
;;; The plain procedure that compares as the order does.
(define (order-comparator order)
  (%check 'order-comparator order? "order?" order)
  (comparator-of order))

(define (giving result order)
  (let ([compare (order-comparator order)])
    (lambda (a b) (eq? (compare a b) result))))

;;; (order-=? order)
;;; A procedure that tells whether two values are level in the order.
(define (order-=? order) (giving '= order))

;;; (order-<? order)
;;; A procedure that tells whether one value comes before another.
;;;   (sort '(b "c" 2) (order-<? datum-order))  ; => (2 "c" b)
(define (order-<? order) (giving '< order))

(define ((by less?) a b) (cond [(less? a b) '<] [(less? b a) '>] [else '=]))

;;; (real-order a b)
;;; The order of real numbers.
(define real-order (order-of (by <)))

(define-syntax-rule (and-then first second)
  (let ([result first]) (if (eq? result '=) second result)))

;; Only numbers that are `eqv?` are level: exact ones come first, and not-a-number last.
(define (compare-numbers a b)
  (define (rank x) (cond [(exact? x) 0] [(nan? x) 3] [(eqv? x -0.0) 1] [else 2]))
  (and-then (real-order a b) (real-order (rank a) (rank b))))

(define ((through part) a b) (compare-data (part a) (part b)))

(define (compare-pairs a b)
  (and-then (compare-data (car a) (car b)) (compare-data (cdr a) (cdr b))))

;; Each kind of data, in order, with the way to compare two of that kind.
(define kinds
  (list (cons real? compare-numbers)
        (cons string? (by string<?))
        (cons bytes? (by bytes<?))
        (cons keyword? (by keyword<?))
        (cons symbol? (by symbol<?))
        (cons boolean? (by (lambda (a b) (and (not a) b))))
        (cons char? (by char<?))
        (cons null? (const '=))
        (cons pair? compare-pairs)
        (cons vector? (through vector->list))
        (cons box? (through unbox))
        (cons struct? (through struct->vector))))

(define (kind-of value)
  (or (index-where kinds (lambda (kind) ((car kind) value)))
      (%wrong-type 'datum-order "data that can be ordered" value)))

(define (compare-data a b)
  (let ([kind (kind-of a)])
    (and-then (real-order kind (kind-of b)) ((cdr (list-ref kinds kind)) a b))))

;;; (datum-order a b)
;;; An order of plain data: numbers, strings, bytes, keywords, symbols, booleans, characters, lists,
;;; vectors, boxes and transparent structs.
;;;   (datum-order '(1 2) '(1 3))  ; => <
(define datum-order (order-of compare-data))
