;;;; Contracts on the parts of data. The parts of a vector, box, table or struct are checked once,
;;;; when it crosses the contract, and not again when they change.

#lang sfcc/base
(require sfcc/control/fluids sfcc/data/lists sfcc/data/procedures sfcc/data/tables
         srfi/private/26-cut racket/private/for racket/private/sequences racket/private/struct-info
         racket/contract/blame racket/contract/core)
(provide listof non-empty-listof cons/c list/c vectorof vector/c box/c hash/c parameter/c struct/c)

;; `(parts value)` pairs each part with the number of its contract, or is `#f` for the wrong kind of
;; value. `(rebuild value parts)` is needed only if a contract wraps its part.
(define (container head given kind describe parts rebuild)
  (define contracts (list->vector (map (cut %coerce (car head) <>) given)))
  (define (test value)
    (let ([all (parts value)])
      (and all (andmap (lambda (it) ((vector-ref contracts (cdr it)) (car it))) all))))
  (define (project blame)
    (define guards
      (for/vector ([contract contracts] [index (in-naturals)])
        (%guard contract (blame-add-context blame (describe index)))))
    (lambda (value)
      (let* ([all (or (parts value) (%refuse blame value kind))]
             [guarded (map (lambda (it) ((vector-ref guards (cdr it)) (car it))) all)])
        (if (andmap (lambda (it new) (eq? (car it) new)) all guarded)
            value
            (rebuild value guarded)))))
  ((if (andmap flat-contract? given) %flat-with %higher-with)
   (lambda () (append head (map contract-name given))) test project))

(define (alike items) (map (cut cons <> 0) items))

(define (numbered items count)
  (and (= (length items) count) (map cons items (iota count))))

(define (an-element _) "an element of")
(define (nth-element index) (format "the ~a element of" (%ordinal (+ index 1))))
(define (as-list _ items) items)
(define (as-vector _ items) (list->vector items))

;;; (listof contract)
;;; The lists whose elements all pass the contract.
;;;   ((listof even?) '(2 4))  ; => #t
(define (listof contract)
  (container '(listof) (list contract) 'list? an-element
             (lambda (value) (and (list? value) (alike value))) as-list))

;;; (non-empty-listof contract)
;;; Like `listof`, without the empty list.
(define (non-empty-listof contract)
  (container '(non-empty-listof) (list contract) '(and/c list? pair?) an-element
             (lambda (value) (and (pair? value) (list? value) (alike value))) as-list))

;;; (cons/c car-contract cdr-contract)
;;; The pairs whose two parts pass the contracts.
(define (cons/c first second)
  (container '(cons/c) (list first second) 'pair? (cut list-ref '("the car of" "the cdr of") <>)
             (lambda (value) (and (pair? value) (numbered (list (car value) (cdr value)) 2)))
             (lambda (_ parts) (apply cons parts))))

;;; (list/c contract ...)
;;; The lists that have an element for each contract.
(define (list/c . contracts)
  (container '(list/c) contracts (format "a list of ~a elements" (length contracts)) nth-element
             (lambda (value) (and (list? value) (numbered value (length contracts)))) as-list))

;;; (vectorof contract)
;;; The vectors whose elements all pass the contract.
(define (vectorof contract #:immutable [immutable 'dont-care] #:flat? [flat? #f])
  (container '(vectorof) (list contract) "a vector" an-element
             (lambda (value) (and (vector? value) (alike (vector->list value)))) as-vector))

;;; (vector/c contract ...)
;;; The vectors that have an element for each contract.
(define (vector/c #:immutable [immutable 'dont-care] #:flat? [flat? #f] . contracts)
  (container '(vector/c) contracts (format "a vector of ~a elements" (length contracts)) nth-element
             (lambda (it) (and (vector? it) (numbered (vector->list it) (length contracts))))
             as-vector))

;;; (box/c contract)
;;; The boxes whose content passes the contract.
(define (box/c contract #:immutable [immutable 'dont-care] #:flat? [flat? #f])
  (container '(box/c) (list contract) "a box" (const "the content of")
             (lambda (value) (and (box? value) (alike (list (unbox value)))))
             (lambda (_ parts) (box (car parts)))))

;;; (hash/c key-contract value-contract)
;;; The hash tables whose keys and values pass the contracts.
(define (hash/c key value #:immutable [immutable 'dont-care] #:flat? [flat? #f])
  (define (parts table)
    (and (hash? table)
         (append* (hash-map table (lambda (key value) (list (cons key 0) (cons value 1)))))))
  (define (rebuild table parts)
    (let loop ([parts parts] [copy (if (immutable? table) table (hash-copy table))])
      (cond [(null? parts) copy]
            [(immutable? copy) (loop (cddr parts) (hash-set copy (car parts) (cadr parts)))]
            [else (hash-set! copy (car parts) (cadr parts)) (loop (cddr parts) copy)])))
  (container '(hash/c) (list key value) "a hash" (cut list-ref '("the keys of" "the values of") <>)
             parts rebuild))

;;; (parameter/c contract)
;;; The parameters whose values pass the contract, which is checked as they are read.
(define (parameter/c given)
  (define contract (%coerce 'parameter/c given))
  (define ((project blame) value)
    (unless (parameter? value) (%refuse blame value "a parameter"))
    (%view-of-parameter value (%guard contract (blame-add-context blame "the parameter of"))))
  (%higher (%compound-name 'parameter/c (list contract)) parameter? project))

;;; (struct/c name contract ...)
;;; The instances of a struct whose fields pass the contracts.
(define-syntax (struct/c form)
  (syntax-case form ()
    [(_ name contract ...)
     (let* ([info (%struct-info-of 'struct/c #'name)] [accessors (%struct-info-accessors info)])
       (unless (= (length accessors) (length (syntax->list #'(contract ...))))
         (raise-syntax-error #f "expected a contract for each field" form))
       (with-syntax ([(accessor ...) accessors])
         #`(container '(struct/c name) (list contract ...) '#,(%struct-info-predicate info)
                      (lambda (index) (format "the ~a field of" (%ordinal (+ index 1))))
                      (lambda (value)
                        (and (#,(%struct-info-predicate info) value)
                             (numbered (list (accessor value) ...) #,(length accessors))))
                      (lambda (_ parts) (apply name parts)))))]))
