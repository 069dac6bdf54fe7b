;; The combinators and arrows, and whom each blames.
#lang racket
(module shop racket
  (provide (contract-out
            [struct item ([name string?] [price (and/c real? (>=/c 0))])]
            [total (->* ((listof item?)) (real? #:round? boolean?) real?)]
            [rename cheapest least (-> (non-empty-listof item?) item?)]
            [pick (->i ([all list?] [n (all) (integer-in 0 (- (length all) 1))]) #:pre (all) (pair? all) [r (all) (flat-named-contract 'among (λ (r) (memv r all)))])]
            [split (-> integer? (values even? odd?))]
            [sum (-> number? ... any)]
            [either (case-> (-> string? string?) (-> number? number? number?))]
            [steps (listof (-> integer? integer?))]
            [rate (between/c 0 1)]))
  (struct item (name price) #:transparent)
  (define (total items [extra 0] #:round? [round? #f])
    ((if round? round values) (apply + extra (map item-price items))))
  (define (cheapest items) (argmin item-price items))
  (define (pick all n) (if (= n 2) 'other (list-ref all n)))
  (define (split n) (values n (+ n 1)))
  (define (sum . all) (apply + all))
  (define either (case-lambda [(s) s] [(a b) (+ a b)]))
  (define steps (list add1 number->string))
  (define rate 1/2))
(require 'shop)
(define-syntax-rule (outcomes e ...)
  (begin (with-handlers ([exn:fail:contract:blame? (λ (x) (take (string-split (exn-message x) "\n") 3))]) e) ...))
(define pen (item "pen" 3/2))
(outcomes (item 'pen 1) (item "pen" -1) (item-price 5) (match pen [(item _ price) price])
          (total (list pen) 1 #:round? #t) (total (list pen 2)) (total '() #:round? 1) (least (list pen))
          (pick '(a b) 1) (pick '(a b) 2) (pick '(a b c) 2) (split 2) (split 1) (sum 1 2) (sum 1 'two)
          (either "a") (either 1 2) (either 1) ((first steps) 1) ((second steps) 1) ((first steps) 'one) rate)
(define tree/c (or/c null? (cons/c number? (recursive-contract tree/c #:flat))))
(define/contract (depth tree) (-> tree/c natural-number/c) (if (null? tree) 0 (+ 1 (depth (cdr tree)))))
(define/contract table (hash/c symbol? (list/c string? (not/c zero?))) (hash 'a '("a" 1)))
(outcomes (depth '(1 2)) (hash-ref table 'a) (object-name depth) (procedure-arity total)
          (contract (or/c #f "b" 3) 4 'giver 'taker 'four #f) (contract (vectorof even?) #(2 1) 'giver 'taker 'both #f)
          (map contract? (list 1 'a add1 (λ () 1) (box 1))) (flat-contract? (listof (-> any)))
          (contract-name (->* (any/c) (#:k string?) any)) ((flat-named-contract 'small (</c 3)) 2))
