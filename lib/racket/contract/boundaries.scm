;;;; The forms that put a contract between a definition and the code that uses it.

#lang sfcc/base
(require sfcc/primitives sfcc/data/search srfi/private/26-cut racket/private/struct
         racket/private/struct-info racket/contract/core racket/contract/functions)
(provide define/contract contract-out provide/contract invariant-assertion struct/contract
         define-struct/contract)

(define (file-of form) (or (syntax-source form) "the program"))

(define (place-of form)
  (if (syntax-line form) (format "~a:~a" (syntax-source form) (syntax-line form)) "the caller"))

;;; (define/contract (name parameter ...) contract body ...)
;;; (define/contract name contract value)
;;; Like `define`, with a contract on every use outside the definition itself.
;;;   (let () (define/contract (half n) (-> even? integer?) (/ n 2)) (half 4))  ; => 2
(define-syntax (define/contract form)
  (syntax-case form ()
    [(_ target given body ...)
     (with-syntax ([name (let name-of ([target #'target])
                           (if (stx-pair? target) (name-of (stx-car target)) target))])
       #`(define name
           (contract given (let () (define target body ...) name)
                     '(#,(if (stx-pair? #'target) 'function 'definition) name)
                     #,(file-of form) 'name)))]))

;;; (invariant-assertion contract value)
;;; The value, guarded by the contract on every use, even a recursive one.
(define-syntax-rule (invariant-assertion given value) (contract given value 'assertion 'assertion))

;; The transformer for an exported name. Each call gets a wrapper that blames its own line.
(define ((exported guard shared) form)
  (syntax-case form ()
    [(_ . arguments)
     (let ([own (syntax-local-lift-expression #`(#,guard #,(place-of form)))])
       (datum->syntax form (cons own #'arguments) form form))]
    [_ (%relocate shared form)]))

;; Gives the part of a `provide` form for one name, whose definitions go at the module's end.
(define (export-code name public given)
  (with-syntax ([(guard shared macro) (generate-temporaries (list name name name))])
    (syntax-local-lift-module-end-declaration
     #`(begin (define guard
                (let ([agreed #,given])
                  (lambda (client) (contract agreed #,name #,(file-of name) client '#,public))))
              (define shared (guard "the importer"))
              (define-syntax macro (exported (quote-syntax guard) (quote-syntax shared)))))
    #`(rename-out [macro #,public])))

;; The struct may be defined later in the module, so this is expanded at its end.
(define-syntax (provide-struct form)
  (syntax-case form ()
    [(_ name [field given] ...)
     (let* ([info (%struct-info-of 'contract-out #'name)]
            [predicate (%struct-info-predicate info)]
            [accessors (%struct-info-accessors info)]
            [own (cut member <> (%struct-names #'name) free-identifier=?)])
       (unless (= (length accessors) (length (syntax->list #'(field ...))))
         (raise-syntax-error 'contract-out "expected a contract for each field" #'name))
       (define (checked accessor given)
         (let ([setter (format-id accessor "set-~a!" accessor)])
           (append (if (own accessor) (list #`[#,accessor (-> #,predicate #,given)]) '())
                   (if (own setter) (list #`[#,setter (-> #,predicate #,given void?)]) '()))))
       #`(begin (define make (contract (-> given ... #,predicate) name #,(file-of #'name)
                                       "the importer" 'name))
                (define-syntax public
                  (%struct-info-constructed-by (syntax-local-value #'name) (quote-syntax make)))
                (provide #,predicate #,(format-id #'name "struct:~a" #'name)
                         (rename-out [public name])
                         (contract-out
                          #,@(append-map checked accessors (syntax->list #'(given ...)))))))]))

;;; (contract-out [name contract] ...)
;;; In `provide`, exports names with contracts on their uses in other modules. A clause may also be
;;; `(rename own public contract)` or `(struct name ([field contract] ...))`.
(define-syntax (contract-out form)
  (define (clause-code clause)
    (syntax-case clause ()
      [(name given) (identifier? #'name) (export-code #'name #'name #'given)]
      [(head own public given) (eq? (syntax-e #'head) 'rename) (export-code #'own #'public #'given)]
      [(head name (field ...) option ...)
       (eq? (syntax-e #'head) 'struct)
       (with-syntax ([name (if (stx-pair? #'name) (stx-car #'name) #'name)])
         (syntax-local-lift-module-end-declaration #'(provide-struct name field ...))
         #'(combine-out))]
      [_ (raise-syntax-error #f "expected [name contract]" form clause)]))
  #`(combine-out #,@(stx-map clause-code (stx-cdr form))))

;;; (provide/contract [name contract] ...)
;;; The same as `contract-out` in `provide`.
(define-syntax-rule (provide/contract clause ...) (provide (contract-out clause ...)))

(define-syntax-rule (fields-guard name [field given] ...)
  (lambda (field ... _) (values (contract given field 'caller '(struct name) 'field) ...)))

;;; (struct/contract name ([field contract] ...) option ...)
;;; Like `struct`, with contracts on the arguments of the constructor.
(define-syntax-rule (struct/contract name ([field given] ...) option ...)
  (struct name (field ...) #:guard (fields-guard name [field given] ...) option ...))

;;; (define-struct/contract name ([field contract] ...) option ...)
;;; Like `define-struct`, with contracts on the arguments of the constructor.
(define-syntax-rule (define-struct/contract name ([field given] ...) option ...)
  (define-struct name (field ...) #:guard (fields-guard name [field given] ...) option ...))
