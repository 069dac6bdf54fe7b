;;;; Transactions. A fluid holds the journal, so a transaction can be suspended and resumed.

#lang sfcc/base
(require sfcc/primitives sfcc/control/fluids sfcc/control/resumption sfcc/data/tables)
(provide make-tvar tvar? tvar-ref tvar-set! transaction)

;;; (make-tvar value)
;;; (tvar? value)
;;; A variable whose changes inside a `transaction` are private until it returns.
;;;   (tvar-ref (make-tvar 1))  ; => 1
(define-record-type (tvar #:opaque) (make-tvar value) tvar?
  [value committed-value commit!])

;; The tables are persistent, so that each resumption can go on from how they were.
(define-record-type journal (make-journal reads writes outer) journal?
  ;; The value that each variable had outside when it was first read.
  [reads journal-reads set-journal-reads!]
  [writes journal-writes set-journal-writes!]
  [outer journal-outer])

(define current-journal (%make-local-parameter #f))

(define (value-in journal tvar)
  (if journal
      (hash-ref (journal-writes journal) tvar
                (lambda ()
                  (let ([value (value-in (journal-outer journal) tvar)]
                        [reads (journal-reads journal)])
                    (unless (hash-has-key? reads tvar)
                      (set-journal-reads! journal (hash-set reads tvar value)))
                    value)))
      (committed-value tvar)))

;;; (tvar-ref tvar)
;;; The value of the variable, as the current transaction sees it.
;;;   (let ([v (make-tvar 1)]) (transaction (tvar-set! v 2) (tvar-ref v)))  ; => 2
(define (tvar-ref tvar)
  (if (tvar? tvar) (value-in (current-journal) tvar) (%wrong-type 'tvar-ref "a tvar" tvar)))

;;; (tvar-set! tvar value)
;;; Changes the variable for the current transaction, or for everyone if there is none.
;;;   (let ([v (make-tvar 1)]) (tvar-set! v 2) (tvar-ref v))  ; => 2
(define (tvar-set! tvar value)
  (cond [(not (tvar? tvar)) (%wrong-type 'tvar-set! "a tvar" tvar)]
        [(current-journal)
         => (lambda (journal)
              (set-journal-writes! journal (hash-set (journal-writes journal) tvar value)))]
        [else (commit! tvar value)]))

;;; (transaction body ...)
;;; Evaluates the body. If it returns, its writes pass to the enclosing transaction or to everyone.
;;; If a variable that it read has changed by then, it runs again.
;;;   (let ([v (make-tvar 1)]) (label out (transaction (tvar-set! v 2) (out))) (tvar-ref v))  ; => 1
(define-syntax-rule (transaction body ...) (run-transaction (lambda () body ...)))

(define (run-transaction thunk)
  (define journal (make-journal (hasheq) (hasheq) (current-journal)))
  (define committed? #f)
  (define resumed-by #f)
  (define (save) (cons (journal-reads journal) (journal-writes journal)))
  (define (restore saved cue)
    (set! resumed-by cue)
    (when saved
      (set-journal-reads! journal (car saved))
      (set-journal-writes! journal (cdr saved))))
  (let ([results (on-suspension save restore (parameterize ([current-journal journal]) (thunk)))])
    (cond [(%soft-shield (lambda () (try-commit! journal))) (set! committed? #t) results]
          ;; Running again would repeat the branch that has committed.
          [committed? (refuse-second-resumption "a `transaction` that has committed" resumed-by
                                                "choose first, and start the transaction after")]
          [else (run-transaction thunk)])))

(define (try-commit! journal)
  (and (andmap (lambda (read) (eqv? (cdr read) (tvar-ref (car read))))
               (hash->list (journal-reads journal)))
       (begin (hash-for-each (journal-writes journal) tvar-set!) #t)))
