;;;; `syntax-case` with the program's own comparison of literals.

#lang sfcc/base
(require sfcc/data/search)
(provide syntax-case*)

;;; (syntax-case* form (literal ...) same? clause ...)
;;; Like `syntax-case`, but an identifier matches a literal if `(same? identifier literal)`.
;;;   (syntax-case* #'(1 x) (to) (lambda (a b) #t) [(n to) (syntax-e #'n)])  ; => 1
(define-syntax (syntax-case* form)
  (syntax-case form ()
    [(_ subject (literal ...) same? clause ...)
     (andmap identifier? (syntax->list #'(literal ...)))
     #`(let ([input subject] [compare same?])
         (syntax-case input ()
           #,@(stx-map (lambda (clause) (guarded clause (syntax->list #'(literal ...)) #'compare))
                       #'(clause ...))))]))

(define (dots? form) (and (identifier? form) (eq? (syntax-e form) '...)))

;; The clause with a variable in place of each literal, and a guard that compares what they match.
(define (guarded clause literals compare)
  (define tests '())
  ;; `repeat` wraps a template in the ellipses that this part of the pattern is under.
  (define (rewrite pattern repeat)
    (syntax-case pattern ()
      [name
       (and (identifier? #'name) (member #'name literals bound-identifier=?))
       (let ([variable (generate-temporary)])
         (set! tests (cons #`(all-match? #,compare (syntax #,(repeat #`#(#,variable)))
                                         (quote-syntax name))
                           tests))
         variable)]
      [(item dots . rest)
       (dots? #'dots)
       #`(#,(rewrite #'item (lambda (inner) (repeat #`(#,inner dots))))
          dots . #,(rewrite #'rest repeat))]
      [(item . rest) #`(#,(rewrite #'item repeat) . #,(rewrite #'rest repeat))]
      [#(item ...) #`#(#,@(rewrite #'(item ...) repeat))]
      [_ pattern]))
  (syntax-case clause ()
    [(pattern guard ... result)
     (<= (length (syntax->list #'(guard ...))) 1)
     (let ([plain (rewrite #'pattern values)])
       #`(#,plain (and #,@(reverse tests) guard ...) result))]
    [_ clause]))

;; `found` is a tree of lists, with what the literal's place matched in a vector at each leaf.
(define (all-match? same? found literal)
  (syntax-case found ()
    [#(form) (and (identifier? #'form) (same? #'form literal))]
    [_ (andmap (lambda (part) (all-match? same? part literal)) (syntax->list found))]))
