;;;; The forms that choose what to evaluate.

#lang sfcc/base
(require sfcc/primitives)
(provide and or when unless cond case (internal-out %case))

;;; (and test ...)
;;; Evaluates the tests until one gives `#f`. Its value is that of the last one evaluated.
;;;   (and 1 2)  ; => 2
(define-syntax and
  (syntax-rules ()
    [(_) #t]
    [(_ test) test]
    [(_ test more ...) (if test (and more ...) #f)]))

;;; (or test ...)
;;; Evaluates the tests until one gives something other than `#f`, which is its value.
;;;   (or #f 2)  ; => 2
(define-syntax or
  (syntax-rules ()
    [(_) #f]
    [(_ test) test]
    [(_ test more ...) (let ([value test]) (if value value (or more ...)))]))

;;; (when test body ...)
;;; Evaluates the body if the test holds.
(define-syntax when
  (syntax-rules ()
    [(_ test first rest ...) (if test (let () first rest ...))]))

;;; (unless test body ...)
;;; Evaluates the body if the test gives `#f`.
(define-syntax unless
  (syntax-rules ()
    [(_ test first rest ...) (if test (void) (let () first rest ...))]))

;;; (cond [test body ...] ... [else body ...])
;;; Evaluates the body of the first clause whose test holds. `[test => f]` calls `f` with the
;;; test's value, and `[test]` gives it. `[expression accepts? => f]` is SRFI 61's.
;;;   (cond [(assv 2 '((2 . two))) => cdr] [else 'none])  ; => two
(define-syntax cond
  (syntax-rules (else =>)
    [(_) (void)]
    [(_ [else body ...]) (let () body ...)]
    [(_ [else . _] next . _)
     (%blame next "this clause of `cond` comes after `else`" "the `else` clause must be the last")]
    [(_ [test]) test]
    [(_ [test] . more) (or test (cond . more))]
    [(_ [test => receiver] . more) (let ([value test]) (if value (receiver value) (cond . more)))]
    [(_ [producer accepts? => receiver] . more)
     (receive results producer
       (if (apply accepts? results) (apply receiver results) (cond . more)))]
    [(_ [test body ...] . more) (if test (let () body ...) (cond . more))]
    [(_ clause . _)
     (%blame clause "expected a clause of `cond` here"
             "each test goes in brackets with its result, as in (cond [(< x 0) -1] [else 1])")]))

;;; (case key [(datum ...) body ...] ... [else body ...])
;;; Evaluates the body of the first clause that lists the key's value. A body of `=> f` calls `f`
;;; with that value. A lone datum needs no brackets, as in Chez Scheme.
;;;   (case (* 2 3) [(2 3 5 7) 'prime] [(4 6 8 9) 'composite])  ; => composite
(define-syntax-rule (case key clause ...) (%case eqv? key clause ...))

(define-syntax %case
  (syntax-rules (else)
    [(_ same? key [(datum ...) . body] ... [else . otherwise])
     (let ([value key])
       (cond [(or (same? value 'datum) ...) (case-body value . body)]
             ...
             [else (case-body value . otherwise)]))]
    [(_ same? key [(datum ...) . body] ...)
     (%case same? key [(datum ...) . body] ... [else (void)])]
    [(_ same? key clause ...) (mend-case (%case same? key) clause ...)]))

;; Puts each bare datum in a list, and blames any other odd clause.
(define-syntax mend-case
  (syntax-rules (else)
    [(_ (done ...)) (done ...)]
    [(_ (done ...) [else . body]) (done ... [else . body])]
    [(_ done [else . body] next . _)
     (%blame next "this clause of `case` comes after `else`" "the `else` clause must be the last")]
    [(_ (done ...) [(datum ...) . body] . more) (mend-case (done ... [(datum ...) . body]) . more)]
    [(_ (done ...) [datum first . body] . more)
     (mend-case (done ... [(datum) first . body]) . more)]
    [(_ done clause . _)
     (%blame clause "expected a clause of `case` here"
             "each clause starts with a list of data, as in (case x [(1) 'one] [(2 3) 'more])")]))

(define-syntax case-body
  (syntax-rules (=>)
    [(_ value => receiver) (receiver value)]
    [(_ value body ...) (let () body ...)]))
