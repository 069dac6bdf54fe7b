;;;; The form that defines a class of GOOPS with its accessors, and a `set!` that takes them.

#lang sfcc/base
(require srfi/private/26-cut compat/guile/setters compat/oop/goops/built-in-classes
         compat/oop/goops/classes compat/oop/goops/generics compat/oop/goops/objects)
(provide define-class set!)

;;; (define-class name (parent ...) [slot option ...] ...)
;;; Defines a class. The options are `#:init-value`, `#:init-form`, `#:init-thunk`,
;;; `#:init-keyword`, `#:getter`, `#:setter`, `#:accessor` and `#:allocation`, which is `#:class`,
;;; or `#:virtual` with `#:slot-ref` and `#:slot-set!`.
;;;   (let () (define-class <a> () [x #:init-value 1 #:getter x]) (x (make <a>)))  ; => 1
(define-syntax (define-class form)
  (define (name-of slot) (if (identifier? slot) slot (stx-car slot)))
  (define (options-of slot)
    (let pair-up ([rest (if (identifier? slot) '() (stx-cdr slot))])
      (syntax-case rest ()
        [() '()]
        [(keyword value . more) (cons (list (syntax-e #'keyword) #'value) (pair-up #'more))]
        [_ (raise-syntax-error #f "expected keywords and their values" form slot)])))
  (define (evaluated keyword value)
    (case keyword
      [(#:getter #:setter #:accessor) '()]
      [(#:init-form) (list #:init-thunk #`(lambda () #,value))]
      [else (list keyword value)]))
  (define (slot-maker slot)
    #`(%make-slot '#,(name-of slot) #,@(append-map (cut apply evaluated <>) (options-of slot))))
  (define (methods class slot)
    (define (getter name)
      #`(define-method (#,name [object #,class]) (slot-ref object '#,(name-of slot))))
    (define (changer name)
      #`(define-method (#,name [object #,class] value) (slot-set! object '#,(name-of slot) value)))
    (append-map (lambda (entry)
                  (case (car entry)
                    [(#:getter) (list (getter (cadr entry)))]
                    [(#:setter) (list (changer (cadr entry)))]
                    [(#:accessor) (list (getter (cadr entry)) (changer #`(setter #,(cadr entry))))]
                    [else '()]))
                (options-of slot)))
  (syntax-case form ()
    [(_ name (parent ...) slot ...)
     (let ([slots (syntax->list #'(slot ...))])
       #`(begin (define name
                  (%make-class 'name
                              (list #,@(if (stx-null? #'(parent ...)) #'(<object>) #'(parent ...)))
                              #,@(map slot-maker slots)))
                #,@(append-map (cut methods #'name <>) slots)))]))

;;; (set! place value)
;;; Like the usual `set!`, where the place may be a call to an accessor.
(define-syntax-rule (set! place value) (%set-place! place value))
