;;;; The loop that every `for` form expands to.
;;;;
;;;; Each group of parallel clauses becomes one named `let`, which carries the accumulators and
;;;; each sequence's position. Nothing is assigned, so a continuation can re-enter any turn. The
;;;; macros pass along a context, `(nested? ([accumulator value] ...) (final? ...) again done)`:
;;;; `again` is the expression that goes on to the next turn, and `done` the one that ends them all.

#lang sfcc/base
(require sfcc/primitives racket/private/position racket/private/walk)
(provide (internal-out %loop %split-body))

;; Each turn binds the body's results to `formals`, or drops them if that is #f, and gives the
;; accumulators the `update`s. The loop ends early once `stop?` holds of them.
(define-syntax %loop
  (syntax-rules ()
    [(_ ([accumulator start] ...) (formals update ...) stop? result clauses body ...)
     (let-values ([(accumulator ...)
                   (%split-body (start-loop ([accumulator start] ...) (formals update ...) stop?)
                                clauses () body ...)])
       result)]))

;; A #:break or #:final among the body's forms moves to the clauses, with the forms before it.
(define-syntax %split-body
  (syntax-rules ()
    [(_ next (clause ...) forms #:break test body0 body ...)
     (%split-body next (clause ... #:do forms #:break test) () body0 body ...)]
    [(_ next (clause ...) forms #:final test body0 body ...)
     (%split-body next (clause ... #:do forms #:final test) () body0 body ...)]
    [(_ (next ...) clauses (form ...) last)
     (next ... clauses (let () form ... last))]
    [(_ next clauses (form ...) body0 body ...)
     (%split-body next clauses (form ... body0) body ...)]
    [(_ next clauses ())
     (syntax-error "for: expected a body after the clauses" clauses)]))

(define-syntax start-loop
  (syntax-rules ()
    [(_ accumulators step stop? (#:nested . clauses) body)
     (first-group #t accumulators clauses (step stop? body))]
    [(_ accumulators step stop? clauses body)
     (first-group #f accumulators clauses (step stop? body))]))

;; The first group's sequences are outside the scope of the accumulators.
(define-syntax first-group
  (syntax-rules ()
    [(_ nested? ([accumulator start] ...) ([names sequence] . clauses) turn)
     (group (nested? ([accumulator start] ...) () (values accumulator ...) (values accumulator ...))
            ([names sequence] . clauses) turn ())]
    [(_ nested? ([accumulator start] ...) clauses turn)
     (let ([accumulator start] ...)
       (nest (nested? ([accumulator accumulator] ...) ()
                      (values accumulator ...) (values accumulator ...))
             clauses turn))]))

;; Expands the clauses that are left, and then the body.
(define-syntax nest
  (syntax-rules ()
    [(_ (nested? () finals again done) () ((#f) #f body))
     (begin body again)]
    [(_ (nested? ([accumulator _] ...) finals again done) () ((formals update ...) stop? body))
     (receiving formals body
       (let ([accumulator update] ...)
         (if stop? done again)))]
    [(_ context ([names sequence] . clauses) turn)
     (group context ([names sequence] . clauses) turn ())]
    [(_ (nested? accumulators finals again done) (#:when test . clauses) turn)
     (if test (nest (nested? accumulators finals again done) clauses turn) again)]
    [(_ context (#:unless test . clauses) turn)
     (nest context (#:when (not test) . clauses) turn)]
    [(_ (nested? accumulators finals again done) (#:break test . clauses) turn)
     (if test done (nest (nested? accumulators finals again done) clauses turn))]
    [(_ (nested? accumulators finals again done) (#:final test . clauses) turn)
     (let ([final? test])
       (nest (nested? accumulators (final? . finals) (if final? done again) done) clauses turn))]
    [(_ context (#:do (form ...) . clauses) turn)
     (let () form ... (nest context clauses turn))]
    [(_ context (clause . clauses) turn)
     (%blame clause "for: expected [name sequence], #:when, #:unless, #:break, #:final or #:do"
             "each clause has its own brackets, as in (for ([i 3]) ...)")]
    [(_ context clauses turn)
     (syntax-error "for: expected a list of clauses, got" clauses)]))

;; A single result is bound as by `let`, which spares each turn a count of the values.
(define-syntax receiving
  (syntax-rules ()
    [(_ (name) producer body) (let ([name producer]) body)]
    [(_ formals producer body) (let-values ([formals producer]) body)]))

;; Gathers a walk for each clause that runs in parallel. See `%walk-of` for their shape.
(define-syntax group
  (syntax-rules ()
    [(_ (#t . context) clauses turn (walk))
     (open-group (#t . context) clauses turn walk)]
    [(_ context ([(name ...) sequence] . clauses) turn walks)
     (%walk-of (name ...) sequence (add-walk context clauses turn walks))]
    [(_ context ([name sequence] . clauses) turn walks)
     (%walk-of (name) sequence (add-walk context clauses turn walks))]
    [(_ context clauses turn walks)
     (open-group context clauses turn . walks)]))

(define-syntax-rule (add-walk context clauses turn (earlier ...) walk)
  (group context clauses turn (earlier ... walk)))

;; A sequence that is known only at run time may need closing, so its loop has to return before
;; the one around it goes on. Other loops jump straight to the one around them.
(define-syntax open-group
  (syntax-rules ()
    [(_ context clauses turn ((setup ...) () . walk) ...)
     (let* (setup ... ...)
       (run-group context clauses turn walk ...))]
    [(_ (nested? ([accumulator start] ...) finals again done) clauses turn
        ((setup ...) (opened ...) . walk) ...)
     (let* (setup ... ...)
       (let-values ([(more? accumulator ...)
                     (opening (opened ... ...)
                       (run-group (nested? ([accumulator start] ...) finals
                                           (values #t accumulator ...) (values #f accumulator ...))
                                  clauses turn walk ...))])
         (if more? again done)))]))

(define-syntax opening
  (syntax-rules ()
    [(_ () body) body]
    [(_ (sequence . others) body)
     (%call-with-position sequence (lambda (sequence) (opening others body)))]))

(define-syntax-rule (run-group (nested? ([accumulator start] ...) finals again done) clauses turn
                               (([position first next] ...) fetches more? (element ...)) ...)
  (let loop ([accumulator start] ... [position first] ... ...)
    (while-more ([fetches more?] ...) again
      (let (element ... ...)
        (nest (nested? ([accumulator accumulator] ...) finals
                       (unless-final finals done (loop accumulator ... next ... ...))
                       done)
              clauses turn)))))

;; A sequence is not asked for an element once one to its left has run out.
(define-syntax while-more
  (syntax-rules ()
    [(_ () exhausted body) body]
    [(_ ([fetches more?] . others) exhausted body)
     (let* fetches (if more? (while-more others exhausted body) exhausted))]))

(define-syntax unless-final
  (syntax-rules ()
    [(_ () done again) again]
    [(_ (final? ...) done again) (if (or final? ...) done again)]))
