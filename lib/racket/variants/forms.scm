;;;; The forms and small procedures to which Racket gives another meaning.

#lang sfcc/base
(require sfcc/primitives sfcc/base/arity sfcc/base/conditionals sfcc/data/checks
         sfcc/data/procedures)
(provide identifier-binding case make-parameter make-base-namespace make-base-empty-namespace
         make-keyword-procedure #%top-interaction #%expression)

(define-syntax-rule (#%top-interaction . form) form)

(define-syntax-rule (#%expression form) (let () form))

;; It compares by `equal?`.
(define-syntax-rule (case key clause ...) (%case equal? key clause ...))

;; The first value does not go through the converter.
(define (make-parameter value [converter #f] [name #f]) (%make-parameter value converter name))

;; A keyword among the arguments is only data.
(define (make-keyword-procedure procedure [plain-procedure #f])
  (%make-keyword-procedure procedure plain-procedure (const #f)))

(define (make-base-namespace) (%request 'environment 'racket))

(define make-base-empty-namespace make-base-namespace)

(define (identifier-binding identifier [phase 0])
  (%check 'identifier-binding identifier? "an identifier" identifier)
  (let ([found (%request 'binding identifier)])
    (and found (if (car found) 'lexical (list #f (cdr found) #f (syntax-e identifier) 0 0 0)))))
