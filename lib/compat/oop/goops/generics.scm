;;;; Generic functions, which choose among their methods by the classes of all the arguments.

#lang sfcc/base
(require sfcc/control/keys sfcc/data/checks sfcc/data/search sfcc/data/sort sfcc/data/tables
         srfi/private/26-cut compat/guile/exceptions compat/guile/setters
         compat/oop/goops/built-in-classes compat/oop/goops/classes compat/oop/goops/objects)
(provide define-generic define-accessor define-method
         (internal-out %new-generic %printer-of))

(define-record-type (generic #:procedure call-generic) (%new-generic name fallback methods) generic?
  [name generic-name]
  ;; What the name meant before, if that was a procedure. It comes after every method.
  [fallback generic-fallback]
  [methods generic-methods set-generic-methods!])

(define-record-type method (make-method classes takes-rest? procedure) method?
  [classes method-classes]
  [takes-rest? method-takes-rest?]
  ;; It takes the next method, and then the arguments.
  [procedure method-procedure])

;; The generic functions that the program has made of `write` and `display`.
(define printers (make-hasheq))

(define (%printer-of name object port)
  (let ([generic (hash-ref printers name #f)])
    (and generic (pair? (applicable generic (list object port))) generic)))

(define (make-generic name previous)
  (let ([generic (%new-generic name (and (procedure? previous) previous) '())])
    (when (memq name '(write display)) (hash-set! printers name generic))
    (%set-setter! generic (%new-generic `(setter ,name) #f '()))
    generic))

(define (add-method! generic method)
  (define (is-replaced? old)
    (and (equal? (method-classes old) (method-classes method))
         (eq? (method-takes-rest? old) (method-takes-rest? method))))
  (%check 'define-method generic? "a generic function" generic)
  (for-each (cut %checked-class 'define-method <>) (method-classes method))
  (set-generic-methods! generic (cons method (filter-not is-replaced? (generic-methods generic)))))

;; The methods that accept the arguments, the most specific first.
(define (applicable generic arguments)
  (define orders (map (lambda (argument) (class-precedence-list (class-of argument))) arguments))
  (define (accepts? method)
    (and ((if (method-takes-rest? method) <= =) (length (method-classes method)) (length orders))
         (every memq (method-classes method) orders)))
  (define (before? a b)
    (let compare ([a (method-classes a)] [b (method-classes b)] [orders orders])
      (cond [(or (null? a) (null? b)) (pair? a)]
            [(eq? (car a) (car b)) (compare (cdr a) (cdr b) (cdr orders))]
            [else (memq (car b) (memq (car a) (car orders)))])))
  (sort (filter accepts? (generic-methods generic)) before?))

(define (call-generic generic . arguments)
  (let run ([methods (applicable generic arguments)] [arguments arguments] [is-first? #t])
    (cond [(pair? methods)
           (apply (method-procedure (car methods))
                  (lambda others (run (cdr methods) (if (null? others) arguments others) #f))
                  arguments)]
          [(generic-fallback generic) => (lambda (fallback) (apply fallback arguments))]
          [else (%raise-with-key 'goops-error "~a: no ~a method for ~s" (generic-name generic)
                                 (if is-first? "applicable" "next") arguments)])))

;; While expanding, the identifiers that are known to name generic functions.
(define generic-names (box (list #'initialize)))

;;; (define-generic name)
;;; Defines a generic function with no methods. A procedure that had the name is its last resort.
(define-syntax (define-generic form)
  (syntax-case form ()
    [(_ name) (identifier? #'name)
     (begin (set-box! generic-names (cons #'name (unbox generic-names)))
            #'(define name (make-generic 'name (false-if-exception name))))]))

;;; (define-accessor name)
;;; The same as `define-generic`, since each generic function has a generic `setter`.
(define-syntax-rule (define-accessor name) (define-generic name))

;;; (define-method (name [parameter class] ...) body ...)
;;; Adds a method, defining the generic function if need be. A bare parameter takes any value. In
;;; the body, `(next-method)` calls the next most specific one. The name may be `(setter name)`.
;;;   (let () (define-method (f [n <number>]) 1) (define-method (f x) 2) (map f '(0 a)))  ; => (1 2)
(define-syntax (define-method form)
  (define (in-full parameter) (if (identifier? parameter) #`(#,parameter <top>) parameter))
  (syntax-case form ()
    [(head (target parameter ... . rest) body ...)
     (with-syntax ([name (if (identifier? #'target) #'target (stx-car (stx-cdr #'target)))]
                   [([variable class] ...) (stx-map in-full #'(parameter ...))]
                   [next-method (datum->syntax #'head 'next-method)])
       #`(begin
           #,@(if (member #'name (unbox generic-names) free-identifier=?)
                  '()
                  #'((define-generic name)))
           (add-method! target
                        (make-method (list class ...) #,(identifier? #'rest)
                                     (lambda (next-method variable ... . rest) body ...)))))]))
