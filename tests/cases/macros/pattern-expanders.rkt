;; A pattern matcher whose users define patterns, which are also constructors and survive renaming.
#lang racket
(require racket/stxparam (for-syntax syntax/parse syntax/id-table))
(begin-for-syntax
  (struct expander (rewrite construct) #:property prop:set!-transformer 1)
  (struct alias (target) #:property prop:rename-transformer 0)
  (define (compile pattern subject seen success)
    (syntax-parse pattern
      #:literals (cons quote _)
      [_ (success seen)]
      [name:id
       (cond [(free-id-table-ref seen #'name #f) #`(if (equal? name #,subject) #,(success seen) (next))]
             [else #`(let ([name #,subject]) #,(success (free-id-table-set seen #'name #t)))])]
      [(quote datum) #`(if (equal? #,subject 'datum) #,(success seen) (next))]
      [(cons a d)
       #`(if (pair? #,subject)
             #,(compile #'a #`(car #,subject) seen (λ (seen) (compile #'d #`(cdr #,subject) seen success)))
             (next))]
      [(head:id . more)
       #:do [(define found (syntax-local-value #'head (λ () #f)))]
       #:when (expander? found)
       (define mark (make-syntax-introducer))
       (compile (mark ((expander-rewrite found) (mark pattern))) subject seen success)])))
(define-syntax-parameter next #f)
(define-syntax-parameter depth 0)
(define-syntax (choose stx)
  (syntax-parse stx
    [(_ value) #''nothing]
    [(_ value [pattern body] more ...)
     #`(let* ([v value] [fail (λ () (choose v more ...))])
         (syntax-parameterize ([next (make-rename-transformer #'fail)]
                               [depth #,(+ 1 (syntax-parameter-value #'depth))])
           #,(compile #'pattern #'v (make-immutable-free-id-table) (λ (_) #'body))))]))
(define-syntax (how-deep stx) #`'#,(syntax-parameter-value #'depth))
(define-syntax two
  (expander (syntax-rules () [(_ a b) (cons a (cons b '()))]) (syntax-rules () [(_ a b) (list a b)])))
(define-syntax same (expander (syntax-rules () [(_) (two x x)]) #f))
(define-syntax duo (alias #'two))
(define x 'outer)
(define (describe v) (choose v [(same) x] [(duo 'a b) (if (zero? b) (next) b)] [(two a _) (list a)]))
(map describe (list (two 1 1) (duo 'a 2) (two 'a 0) 5))
(choose 1 [a (choose 2 [b (how-deep)])])
