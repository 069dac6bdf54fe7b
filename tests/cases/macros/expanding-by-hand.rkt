;; Core forms, stop lists, contexts, names and lifts.
#lang racket
(require (for-syntax syntax/kerncase syntax/id-table syntax/transformer) syntax/macro-testing)
(define-syntax (core stx) #`'#,(local-expand (cadr (syntax->list stx)) 'expression '()))
(core (let loop ([n 1]) (if n (loop #f) (set! n 2))))
(core (λ (a . b) (case-lambda [() a] [(c) (with-continuation-mark a b c)])))
(define-syntax-rule (twice e) (begin e e))
(define-syntax-rule (outer e) (twice e))
(define-syntax (stopped stx) #`'#,(local-expand (cadr (syntax->list stx)) (syntax-local-context) (list #'twice)))
(stopped (outer (outer 1)))
(define-syntax (where stx) (let ([it (syntax-local-context)]) #`(displayln '#,(if (list? it) 'body it))))
(where)
(let () (where) (void (where)))

;; Each variable of expanded code is counted by its binding.
(define-syntax (uses stx)
  (define counts (make-free-id-table))
  (define binders '())
  (let walk ([form (local-expand (cadr (syntax->list stx)) 'expression '())])
    (kernel-syntax-case form #f
      [(let-values ([(x) value] ...) body ...)
       (begin (set! binders (append binders (syntax->list #'(x ...))))
              (for-each walk (syntax->list #'(value ... body ...))))]
      [(#%plain-app part ...) (for-each walk (syntax->list #'(part ...)))]
      [(quote _) (void)]
      [name (free-id-table-update! counts #'name add1 0)]))
  #`'#,(map (λ (x) (free-id-table-ref counts x 0)) binders))
(uses (let ([x 1]) (list x (let ([x x] [y 2]) (+ x x x)))))

;; A body whose definitions are collected in a list.
(define-syntax (record-of stx)
  (define context (syntax-local-make-definition-context))
  (let loop ([forms (cdr (syntax->list stx))] [done '()] [names '()])
    (if (null? forms)
        #`(let () #,@(reverse done) (list #,@(map (λ (name) #`(cons '#,name #,name)) (reverse names))))
        (let ([form (local-expand (car forms) (list 'here) (kernel-form-identifier-list) context)])
          (kernel-syntax-case form #f
            [(begin part ...) (loop (append (syntax->list #'(part ...)) (cdr forms)) done names)]
            [(define-values (name) value)
             (let ([bound (car (syntax-local-bind-syntaxes (list #'name) #f context))])
               (loop (cdr forms) (cons #`(define #,bound value) done) (cons bound names)))]
            [(define-syntaxes (name) transformer)
             (begin (syntax-local-bind-syntaxes (list #'name) #'transformer context)
                    (loop (cdr forms) (cons form done) names))])))))
(record-of (define-syntax-rule (both a b) (begin (define a 1) (define b (+ a 1)))) (both p q) (define r (* q 2)))

(define-syntax (once stx) (syntax-local-lift-expression (cadr (syntax->list stx))))
(define (noisy) (once (begin (displayln "lifted") (once (list 1)))))
(eq? (noisy) (noisy))
(define store (box 1))
(define-syntax content (make-variable-like-transformer #'(unbox store) #'(λ (v) (set-box! store v))))
(begin (set! content (+ content 1)) content)
(define-syntax (name-here stx) #`'#,(syntax-local-name))
(let ([called (name-here)]) called)
(syntax->datum (parameterize ([current-namespace (make-base-namespace)]) (expand '(define (f x) (if x 1 2)))))
(phase1-eval (let ([s (syntax-property #'a 'k 1)]) (list (syntax-property s 'k) (syntax-property #'a 'k))))
