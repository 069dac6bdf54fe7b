;;;; Reading the fields and options of a `struct` form.

#lang sfcc/base
(provide (internal-out %struct-options %option-value %field-name %check-struct-fields
                       %mutable-fields %given-fields))

;; A list with an entry for each option: its keyword and then its operands.
(define (%struct-options options)
  (let parse ([options (syntax->list options)])
    (if (null? options)
        '()
        (let* ([keyword (syntax-e (car options))]
               [count (case keyword
                        [(#:transparent #:prefab #:mutable #:authentic #:sealed
                          #:omit-define-syntaxes #:omit-define-values) 0]
                        [(#:guard #:auto-value #:inspector #:constructor-name
                          #:extra-constructor-name #:reflection-name #:super #:name #:extra-name) 1]
                        [(#:property #:methods) 2]
                        [else (raise-syntax-error 'struct "unknown option" (car options))])])
          (when (< (length (cdr options)) count)
            (raise-syntax-error 'struct "this option is incomplete" (car options)))
          (cons (cons keyword (take (cdr options) count))
                (parse (list-tail (cdr options) count)))))))

;; The operand of an option that has one.
(define (%option-value keyword options)
  (let ([entry (assq keyword options)])
    (and entry (cadr entry))))

(define (%field-name field)
  (syntax-case field ()
    [name (identifier? #'name) #'name]
    [(name flag ...)
     (and (identifier? #'name)
          (andmap (lambda (flag) (memq flag '(#:mutable #:auto))) (syntax->datum #'(flag ...))))
     #'name]
    [_ (raise-syntax-error 'struct "expected a name, [name #:mutable] or [name #:auto]" field)]))

(define (flagged? keyword field)
  (and (stx-pair? field) (memq keyword (syntax->datum field))))

(define (%check-struct-fields fields)
  (unless (null? fields)
    (let ([name (syntax-e (%field-name (car fields)))])
      (for-each (lambda (later)
                  (when (eq? name (syntax-e (%field-name later)))
                    (raise-syntax-error 'struct "this field is named twice" later))
                  (when (and (flagged? #:auto (car fields)) (not (flagged? #:auto later)))
                    (raise-syntax-error 'struct "this must come before the #:auto fields" later)))
                (cdr fields)))
    (%check-struct-fields (cdr fields))))

(define (%mutable-fields fields options)
  (filter (lambda (field) (or (assq #:mutable options) (flagged? #:mutable field))) fields))

(define (%given-fields fields) (filter-not (lambda (field) (flagged? #:auto field)) fields))
