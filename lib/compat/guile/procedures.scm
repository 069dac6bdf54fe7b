;;;; The forms that programs written for Guile use to make procedures.

#lang sfcc/base
(require sfcc/primitives sfcc/control/keys racket/private/for racket/private/sequences
         compat/guile/alists compat/guile/data)
(provide lambda* define* define-inlinable and=> noop thunk? procedure-name procedure-minimum-arity)

;;; (lambda* (parameter ... #:optional optional ... #:key keyed ... #:rest rest) body ...)
;;; Guile's `lambda`. An optional or keyed parameter is `name` or `(name default)`. The keyed ones
;;; may end with `#:allow-other-keys`, and they stay in the rest too.
;;;   ((lambda* (a #:optional (b 2) #:key c) (list a b c)) 1 #:c 3)  ; => (1 2 3)
(define-syntax (lambda* form)
  (define (with-default parameter) (if (identifier? parameter) #`(#,parameter #f) parameter))
  (define (keyword-of parameter)
    (syntax-case parameter ()
      [(name default keyword) #'keyword]
      [(name default) (symbol->keyword (syntax-e #'name))]))
  (define (expand sections rest body)
    (define (section marker) (reverse (or (assq-ref sections marker) '())))
    (define keyed (map with-default (section #:key)))
    (define allows-others? (->bool (assq #:allow-other-keys sections)))
    (with-syntax ([(required ...) (section #f)]
                  [([optional default] ...) (map with-default (section #:optional))]
                  [([name value . _] ...) keyed]
                  [(keyword ...) (map keyword-of keyed)]
                  [all (if (identifier? rest) rest #'all)])
      (if (and (pair? keyed) (or allows-others? (identifier? rest)))
          #`(lambda (required ... . given)
              (let*-values ([(optional given) (take-optional given (lambda () default))]
                            ...
                            [(all) (checked-keys given #,(or allows-others? #''(keyword ...)))]
                            [(name) (take-keyed given keyword (lambda () value))]
                            ...)
                . #,body))
          #`(lambda (required ... [optional default] ... (~@ keyword [name value]) ... . #,rest)
              . #,body))))
  (syntax-case form ()
    [(_ formals . body)
     ;; Each section is a list of its marker and its parameters, the last first.
     (let gather ([formals #'formals] [sections '((#f))])
       (syntax-case formals ()
         [(#:rest rest) (expand sections #'rest #'body)]
         [(marker . more) (keyword? (syntax-e #'marker))
          (gather #'more (cons (list (syntax-e #'marker)) sections))]
         [(parameter . more)
          (gather #'more (cons (list* (caar sections) #'parameter (cdar sections)) (cdr sections)))]
         [rest (expand sections #'rest #'body)]))]))

(define (take-optional given default)
  (if (and (pair? given) (not (keyword? (car given))))
      (values (car given) (cdr given))
      (values (default) given)))

;; Each keyword among the arguments with what follows it, the last first.
(define (keyed-pairs given)
  (let loop ([given given] [pairs '()])
    (cond [(or (null? given) (null? (cdr given))) pairs]
          [(keyword? (car given)) (loop (cddr given) (acons (car given) (cadr given) pairs))]
          [else (loop (cdr given) pairs)])))

(define (take-keyed given keyword default)
  (cond [(assq keyword (keyed-pairs given)) => cdr]
        [else (default)]))

;; `known` is a list of keywords, or `#t` for any.
(define (checked-keys given known)
  (for ([pair (in-list (keyed-pairs given))] #:unless (or (eq? known #t) (memq (car pair) known)))
    (%raise-with-key 'keyword-argument-error "lambda*: it takes no keyword ~a, only ~a"
                     (car pair) known))
  given)

;;; (define* (name parameter ...) body ...)
;;; Defines a procedure whose parameters are those of `lambda*`.
(define-syntax define*
  (syntax-rules ()
    [(_ (name . formals) body ...) (define name (lambda* formals body ...))]
    [(_ name value) (define name value)]))

;;; (define-inlinable (name parameter ...) body ...)
;;; Guile's name for a `define` that may be inlined.
(define-syntax-rule (define-inlinable target body ...) (define target body ...))

;;; (and=> value procedure)
;;; The procedure's result on the value, unless that is `#f`.
;;;   (and=> (assq 'a '((a . 1))) cdr)  ; => 1
(define (and=> value procedure) (and value (procedure value)))

;;; (noop value ...)
;;; The first value, or `#f`.
(define (noop . arguments) (and (pair? arguments) (car arguments)))

;;; (thunk? value)
;;; Whether the value is a procedure that can be called with no arguments.
(define (thunk? value) (and (procedure? value) (procedure-arity-includes? value 0)))

;;; (procedure-name procedure)
;;; Guile's name for `object-name`.
(define procedure-name object-name)

;;; (procedure-minimum-arity procedure)
;;; A list of how many arguments are required, how many are optional, and whether more may follow.
;;;   (procedure-minimum-arity (lambda (a b . c) a))  ; => (2 0 #t)
(define (procedure-minimum-arity procedure)
  (let* ([clauses (%procedure-arities procedure)]
         [least (apply min (map car clauses))]
         [most (apply max (map (lambda (clause) (or (cdr clause) (car clause))) clauses))])
    (list least (- most least) (not (every cdr clauses)))))
