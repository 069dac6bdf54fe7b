;;;; Binding forms whose definitions belong to the body or file around them.

#lang sfcc/base
(require sfcc/data/search)
(provide splicing-let splicing-letrec splicing-let-syntax splicing-letrec-syntax splicing-local)

;; Each name is defined as a fresh one, and renamed wherever it is written in `forms`.
(define (renamed names forms)
  (define fresh (map (make-syntax-introducer) (syntax->list names)))
  (define (walk form)
    (syntax-case form ()
      [(first . rest) (datum->syntax form (cons (walk #'first) (walk #'rest)) form)]
      [name (identifier? #'name)
            (let ([index (index-of (syntax->list names) form bound-identifier=?)])
              (if index (list-ref fresh index) form))]
      [_ form]))
  (list fresh (walk forms)))

(define ((splicing definer recursive?) form)
  (syntax-case form ()
    [(_ ([name value] ...) body ...)
     (with-syntax ([((hidden ...) ((own-value ...) body ...))
                    (renamed #'(name ...) #'((value ...) body ...))])
       (with-syntax ([(value ...) (if recursive? #'(own-value ...) #'(value ...))] [define definer])
         #'(begin (define hidden value) ... body ...)))]))

;;; (splicing-let ([variable value] ...) form ...)
;;; Like `let`, but the forms stand as if in a `begin`.
(define-syntax splicing-let (splicing #'define #f))

;;; (splicing-letrec ([variable value] ...) form ...)
;;; The same for `letrec`.
(define-syntax splicing-letrec (splicing #'define #t))

;;; (splicing-let-syntax ([name transformer] ...) form ...)
;;; The same for `let-syntax`.
(define-syntax splicing-let-syntax (splicing #'define-syntax #f))

;;; (splicing-letrec-syntax ([name transformer] ...) form ...)
;;; The same for `letrec-syntax`.
(define-syntax splicing-letrec-syntax (splicing #'define-syntax #t))

;;; (splicing-local (definition ...) form ...)
;;; The same for `local`.
(define-syntax (splicing-local form)
  (define (defined-name target) (if (stx-pair? target) (defined-name (stx-car target)) target))
  (syntax-case form ()
    [(_ ((definer target . value) ...) body ...)
     (cadr (renamed (datum->syntax form (stx-map defined-name #'(target ...)))
                    #'(begin (definer target . value) ... body ...)))]))
