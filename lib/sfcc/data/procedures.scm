;;;; Constants, and procedures that make procedures.

#lang sfcc/base
(require sfcc/base/arity sfcc/base/formals sfcc/data/checks)
(provide null empty nil eof identity const negate conjoin disjoin compose compose1 curry curryr
         thunk thunk* assert)

;;; null
;;; The empty list.
(define null '())

;;; empty
;;; The empty list.
(define empty '())

;;; nil
;;; The empty list.
(define nil '())

;;; eof
;;; The value that reading gives at the end of the input.
(define eof (eof-object))

;;; (identity value)
;;; Gives the value back.
(define (identity value) value)

;;; (const value)
;;; A procedure that takes any arguments and gives the value.
;;;   (map (const 0) '(a b))  ; => (0 0)
(define (const value)
  (define (const . ignored) value)
  const)

;;; (negate predicate)
;;; A predicate that holds where this one does not.
;;;   (filter (negate odd?) '(1 2 3))  ; => (2)
(define (negate predicate)
  (%check-procedure 'negate predicate)
  (case-lambda
    [(x) (not (predicate x))]
    [arguments (not (apply predicate arguments))]))

;;; (conjoin predicate ...)
;;; A predicate that holds where all of these do.
(define (conjoin . predicates)
  (define (conjoined . arguments) (andmap (lambda (it) (apply it arguments)) predicates))
  conjoined)

;;; (disjoin predicate ...)
;;; A predicate that holds where any of these does.
(define (disjoin . predicates)
  (define (disjoined . arguments) (ormap (lambda (it) (apply it arguments)) predicates))
  disjoined)

;; The composed procedure, taking keywords if the one that it calls first does.
(define (passing-keywords procedure inner)
  (if (%takes-keywords? inner)
      (%with-any-keywords (composed) (lambda arguments (apply procedure arguments)))
      procedure))

(define (chain who link procedures)
  (for-each (lambda (procedure) (%check-procedure who procedure)) procedures)
  (reduce-right link values procedures))

;;; (compose procedure ...)
;;; A procedure that calls the last of these, and passes the results of each to the one before.
;;;   ((compose list quotient/remainder) 7 2)  ; => (3 1)
(define (compose . procedures)
  (define (link outer inner)
    (define composed
      (case-lambda
        [(x) (call-with-values (lambda () (inner x)) outer)]
        [arguments (call-with-values (lambda () (apply inner arguments)) outer)]))
    (passing-keywords composed inner))
  (chain 'compose link procedures))

;;; (compose1 procedure ...)
;;; Like `compose`, for procedures that pass on one value.
(define (compose1 . procedures)
  (define (link outer inner)
    (define composed
      (case-lambda
        [(x) (outer (inner x))]
        [arguments (outer (apply inner arguments))]))
    (passing-keywords composed inner))
  (chain 'compose1 link procedures))

(define (least-arguments arity)
  (cond [(integer? arity) arity]
        [(pair? arity) (least-arguments (car arity))]
        [(null? arity) 0]
        [else (arity-at-least-value arity)]))

;; The first call waits for another unless it has all the arguments that could be given.
(define (curried who join procedure given)
  (%check-procedure who procedure)
  (define arity (procedure-arity procedure))
  (define least (least-arguments arity))
  (define most (if (pair? arity) (last arity) arity))
  (define-values (needed accepted) (procedure-keywords procedure))
  (define (has? given keywords enough?)
    (if (null? accepted)
        (enough? (length given))
        (receive (plain keyed) (%split-keywords given)
          (and (enough? (length plain)) (andmap (lambda (it) (assq it keyed)) keywords)))))
  ;; A disguise is slow to make, so only what takes keywords gets one.
  (define (described next given)
    (if (null? accepted)
        next
        (receive (plain keyed) (%split-keywords given)
          (%disguised next (format-symbol "curried:~a" (object-name procedure))
                      `((0 . ,(and (integer? most) (max 0 (- most (length plain))))))
                      '() accepted))))
  (define (waiting given)
    (define (curried . more)
      (let ([given (join given more)])
        (if (has? given needed (lambda (count) (>= count least)))
            (apply procedure given)
            (waiting given))))
    (described curried given))
  (define (start . given)
    (if (and accepted (has? given accepted (lambda (count) (eqv? count most))))
        (apply procedure given)
        (waiting given)))
  (if (null? given) (described start given) (apply start given)))

;;; (curry procedure argument ...)
;;; A procedure that gathers arguments from the left until `procedure` has enough.
;;;   (map (curry * 2) '(1 2))  ; => (2 4)
(define curry
  (%with-any-keywords (curry procedure)
    (lambda (procedure . arguments) (curried 'curry append procedure arguments))))

;;; (curryr procedure argument ...)
;;; Like `curry`, gathering arguments from the right.
;;;   ((curryr - 1) 10)  ; => 9
(define curryr
  (%with-any-keywords (curryr procedure)
    (lambda (procedure . arguments)
      (curried 'curryr (lambda (given more) (append more given)) procedure arguments))))

;;; (thunk body ...)
;;; A procedure of no arguments.
(define-syntax-rule (thunk body ...) (lambda () body ...))

;;; (thunk* body ...)
;;; A procedure that ignores any arguments.
(define-syntax-rule (thunk* body ...) (lambda ignored body ...))

;;; (assert test detail ...)
;;; Gives the value of `test`, or raises an error that shows it if that is `#f`.
;;;   (assert (memq 'b '(a b)))  ; => (b)
(define-syntax-rule (assert test detail ...)
  (or test (error "assertion failed:" 'test detail ...)))
