;;;; Holding a value without keeping it alive, and hearing when nothing else holds it.

#lang sfcc/base
(require sfcc/primitives sfcc/concurrency/timeouts sfcc/data/checks)
(provide make-weak-box weak-box? weak-box-value make-weak-hash make-weak-hasheqv make-weak-hasheq
         make-ephemeron-hash make-ephemeron-hasheqv make-ephemeron-hasheq hash-weak? hash-strong?
         weak-set weak-seteq set-weak? make-guardian make-will-executor will-executor? will-register
         will-try-execute will-execute)

;;; (weak-box? value)
;;; Whether `make-weak-box` made the value.
(define-record-type (weak-box #:opaque) (weak-box-of ephemeron) weak-box?
  [ephemeron weak-box-ephemeron])

;;; (make-weak-box value)
;;; A box that the collector empties once nothing else reaches the value.
(define (make-weak-box value) (weak-box-of (make-ephemeron value value)))

;;; (weak-box-value box [if-collected])
;;; The value in a weak box, or `if-collected` once it has been emptied.
;;;   (weak-box-value (make-weak-box 'kept))  ; => kept
(define (weak-box-value box [if-collected #f])
  (%check 'weak-box-value weak-box? "weak-box?" box)
  (ephemeron-value (weak-box-ephemeron box) if-collected))

;;; (make-weak-hash [alist])
;;; Like `make-hash`, but an entry goes once nothing but its own value reaches its key.
(define (make-weak-hash [entries '()]) (%make-weak! (make-hash entries)))

;;; (make-weak-hasheqv [alist])
;;; Like `make-weak-hash`, comparing keys by `eqv?`.
(define (make-weak-hasheqv [entries '()]) (%make-weak! (make-hasheqv entries)))

;;; (make-weak-hasheq [alist])
;;; Like `make-weak-hash`, comparing keys by `eq?`.
(define (make-weak-hasheq [entries '()]) (%make-weak! (make-hasheq entries)))

;;; (make-ephemeron-hash [alist])
;;; The same as `make-weak-hash`.
(define make-ephemeron-hash make-weak-hash)

;;; (make-ephemeron-hasheqv [alist])
;;; The same as `make-weak-hasheqv`.
(define make-ephemeron-hasheqv make-weak-hasheqv)

;;; (make-ephemeron-hasheq [alist])
;;; The same as `make-weak-hasheq`.
(define make-ephemeron-hasheq make-weak-hasheq)

;;; (hash-weak? table)
;;; Whether the table lets go of keys that nothing else reaches.
;;;   (map hash-weak? (list (make-weak-hash) (make-hash)))  ; => (#t #f)
(define (hash-weak? table)
  (%check 'hash-weak? hash? "a hash table" table)
  (%weak? table))

;;; (hash-strong? table)
;;; Whether the table keeps its keys alive.
(define (hash-strong? table) (not (hash-weak? table)))

;;; (weak-set value ...)
;;; Like `mutable-set`, but a member goes once nothing else reaches it.
(define (weak-set . members) (%make-weak! (apply mutable-set members)))

;;; (weak-seteq value ...)
;;; Like `weak-set`, comparing members by `eq?`.
(define (weak-seteq . members) (%make-weak! (apply mutable-seteq members)))

;;; (set-weak? value)
;;; Whether the value is a set that lets go of members that nothing else reaches.
(define (set-weak? value) (and (set-mutable? value) (%weak? value)))

;;; (make-guardian)
;;; A procedure that watches values. `(guardian value [token])` adds one. `(guardian)` hands back
;;; one that a collection has found unreachable, or its token, or else gives `#f`.
;;;   (let ([g (make-guardian)]) (g (list 1) 'lost) (collect-garbage) (g))  ; => lost
(define (make-guardian)
  (define watched (%make-watch-list))
  (define lost '())
  (case-lambda
    [() (when (null? lost) (set! lost (%take-lost! watched)))
        (and (pair? lost) (begin0 (car lost) (set! lost (cdr lost))))]
    [(value) (%watch! watched value value)]
    [(value token) (%watch! watched value token)]))

;;; (will-executor? value)
;;; Whether `make-will-executor` made the value.
(define-record-type (will-executor #:opaque) (will-executor-of guardian) will-executor?
  [guardian executor-guardian])

;;; (make-will-executor)
;;; A keeper of wills: procedures to call with a value once nothing else reaches it.
(define (make-will-executor) (will-executor-of (make-guardian)))

(define (guardian-of who executor)
  (%check who will-executor? "a will executor" executor)
  (executor-guardian executor))

;;; (will-register executor value procedure)
;;; Gives the executor a will for the value.
(define (will-register executor value procedure)
  (%check-procedure 'will-register procedure)
  ((guardian-of 'will-register executor) value (lambda () (procedure value))))

;;; (will-try-execute executor [none])
;;; Carries out one will that is due and gives its results, or else gives `none`.
;;;   (let ([e (make-will-executor)])
;;;     (will-register e (list 1 2) length) (collect-garbage) (will-try-execute e))  ; => 2
(define (will-try-execute executor [none #f])
  (let ([will ((guardian-of 'will-try-execute executor))])
    (if will (will) none)))

;;; (will-execute executor)
;;; Carries out one will, waiting until a collection makes one due.
(define (will-execute executor)
  (let ([will ((guardian-of 'will-execute executor))])
    (if will (will) (begin (sleep 0.01) (will-execute executor)))))
