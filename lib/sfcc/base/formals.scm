;;;; Optional and keyword parameters. A keyword is passed as an ordinary argument, before its value.

(provide %extended-lambda %lambda-of-any)

;; What `lambda` becomes when its parameters are not all plain. `in-order` has them all as they were
;; written, each as `([keyword] (variable [default]))`.
(define-syntax %extended-lambda
  (syntax-rules ()
    [(_ required optional () in-order rest . body)
     (letrec ([self (optional-clauses self () required optional rest . body)]) self)]
    [(_ required optional ([keyword (variable . default)] ...) in-order rest . body)
     (letrec ([self (lambda arguments
                      (receive (positional keyed) (sort-arguments self arguments '(keyword ...))
                        (bind-in-order (self arguments keyed) positional () in-order rest body)))])
       (%note-signature! self '(required optional rest ([keyword . default] ...)))
       self)]))

;; Each clause supplies one default and calls the next.
(define-syntax optional-clauses
  (syntax-rules ()
    [(_ self (clause ...) (given ...) () rest . body)
     (case-lambda clause ... [(given ... . rest) . body])]
    [(_ self (clause ...) (given ...) ([variable default] . more) rest . body)
     (optional-clauses self (clause ... [(given ...) (self given ... default)])
                       (given ... variable) more rest . body)]))

;; Counts the positional arguments, and gathers one `let*`, so that a default sees just the
;; parameters before it.
(define-syntax bind-in-order
  (syntax-rules ()
    [(_ (self arguments _) left bindings () () body)
     (if (null? left) (let* bindings . body) (miscounted self arguments))]
    [(_ call left (binding ...) () rest body) (let* (binding ... [rest left]) . body)]
    [(_ (self arguments keyed) left (binding ...) ([(variable)] . more) . finish)
     (let ([others (if (pair? left) (cdr left) (miscounted self arguments))])
       (bind-in-order (self arguments keyed) others (binding ... [variable (car left)])
                      more . finish))]
    [(_ call left (binding ...) ([(variable default)] . more) . finish)
     (let ([others (if (pair? left) (cdr left) '())])
       (bind-in-order call others (binding ... [variable (if (pair? left) (car left) default)])
                      more . finish))]
    [(_ (call ...) left (binding ...) ([keyword (variable . default)] . more) . finish)
     (bind-in-order (call ...) left
                    (binding ... [variable (keyword-value call ... keyword . default)])
                    more . finish)]))

(define-syntax keyword-value
  (syntax-rules ()
    [(_ self arguments keyed keyword)
     (keyword-value self arguments keyed keyword (keyword-missing self arguments keyword))]
    [(_ self arguments keyed keyword default)
     (let ([found (assq keyword keyed)]) (if found (cdr found) default))]))

;; A `lambda` with keywords and one plain clause before it, whose arguments may be keywords as data.
(define-syntax-rule (%lambda-of-any name formals plain-clause body ...)
  (let* ([general (let ([name (lambda formals body ...)]) name)]
         [name (case-lambda plain-clause [arguments (apply general arguments)])])
    (%note-signature! name (%noted-signature general))
    name))

;; The positional arguments, and an association list of the others.
(define (sort-arguments procedure all known)
  (let loop ([arguments all] [positional '()] [keyed '()])
    (cond [(null? arguments) (values (reverse positional) keyed)]
          [(not (keyword? (car arguments)))
           (loop (cdr arguments) (cons (car arguments) positional) keyed)]
          [(not (memq (car arguments) known)) (keyword-unknown procedure all (car arguments) known)]
          [(null? (cdr arguments))
           (%complain (name-of procedure) "the keyword ~s has no value" (car arguments))]
          [else
           (loop (cddr arguments) positional
                 (cons (cons (car arguments) (cadr arguments)) keyed))])))

(define (name-of procedure) (or (object-name procedure) 'lambda))

;; `headline` and `detail` are for Racket's wording of the `complaint`.
(define (refuse kind procedure arguments complaint headline detail)
  (define-values (plain keyed) (%split-keywords arguments))
  (define lines
    (append (if (null? arguments) '() '("\n  arguments...:"))
            (map %brief plain)
            (map (lambda (entry) (format "~s ~a" (car entry) (%brief (cdr entry)))) keyed)))
  (%miscalled (name-of procedure) (eq? kind 'exn:fail:contract:arity)
              (format "~a: ~a" (name-of procedure) complaint)
              (format "application: ~a\n  procedure: ~a~a~a" headline
                      (name-of procedure) detail (string-join lines "\n   "))))

(define (keyword-unknown procedure arguments keyword known)
  (refuse 'exn:fail:contract procedure arguments
          (format "it takes no keyword ~s, only ~s" keyword known)
          "procedure does not expect an argument with given keyword"
          (format "\n  given keyword: ~s" keyword)))

(define (keyword-missing procedure arguments keyword)
  (refuse 'exn:fail:contract procedure arguments
          (format "it needs the keyword argument ~s" keyword)
          "required keyword argument not supplied"
          (format "\n  required keyword: ~s" keyword)))

(define (miscounted procedure arguments)
  (let ([count (receive (plain keyed) (%split-keywords arguments) (length plain))]
        [required (car (%noted-signature procedure))])
    (refuse 'exn:fail:contract:arity procedure arguments
            (if (< count (length required)) "too few arguments" "too many arguments")
            (format "no case matching ~a non-keyword argument~a" count (if (= count 1) "" "s"))
            "")))
