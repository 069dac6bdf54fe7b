;;;; What a struct's name is bound to: a macro for its constructor, which also tells `match`,
;;;; `struct-copy`, `struct-out` and subtypes about the struct.

#lang sfcc/base
(require sfcc/primitives sfcc/data/search)
(provide struct-copy
         (internal-out %struct-info-constructed-by %make-struct-info %struct-info? %struct-info-of
                       %struct-info-type %struct-info-predicate %struct-info-accessors
                       %struct-info-arguments %struct-info-prepare %struct-field-accessor
                       %struct-names %built-in-struct))

;; All the parts are syntax, or lists of it.
;;   parent     the information about the supertype, or #f
;;   type       an expression for the record type
;;   fields     the names of the fields that this type adds, and `own-accessors` theirs
;;   arguments  the accessors of the fields, inherited too, that the constructor takes
;;   prepare    #f, or a procedure that runs the guards and gives a list of all the fields
;;   names      everything that the definition binds
(define-record-type (struct-info #:procedure expand-constructor)
  (%make-struct-info parent type constructor predicate fields own-accessors arguments prepare names)
  %struct-info?
  (parent info-parent)
  (type %struct-info-type)
  (constructor info-constructor)
  (predicate %struct-info-predicate)
  (fields info-fields)
  (own-accessors info-own-accessors)
  (arguments %struct-info-arguments)
  (prepare %struct-info-prepare)
  (names info-names))

;; The information for a struct of the library's own, given an expression for its type.
(define-syntax-rule (%built-in-struct parent type constructor predicate [field accessor] ...)
  (let* ([above (and 'parent (syntax-local-value #'parent))] [accessors (list #'accessor ...)])
    (%make-struct-info above #'type #'constructor #'predicate (list #'field ...) accessors
                       (append (%struct-info-accessors above) accessors) #f '())))

(define (expand-constructor info form)
  (if (identifier? form)
      (%relocate (info-constructor info) form)
      (datum->syntax form (cons (info-constructor info) (stx-cdr form)) form)))

(define (%struct-info-of who name)
  (let ([info (and (identifier? name) (syntax-local-value name (lambda () #f)))])
    (if (%struct-info? info) info (raise-syntax-error who "expected the name of a struct" name))))

(define (%struct-info-accessors info)
  (if info
      (append (%struct-info-accessors (info-parent info)) (info-own-accessors info))
      '()))

;; The accessor of the nearest field with this name.
(define (%struct-field-accessor who info field)
  (unless info
    (raise-syntax-error who "the struct has no field with this name" field))
  (let find ([fields (info-fields info)] [accessors (info-own-accessors info)])
    (cond [(null? fields) (%struct-field-accessor who (info-parent info) field)]
          [(eq? (syntax-e (car fields)) (syntax-e field)) (car accessors)]
          [else (find (cdr fields) (cdr accessors))])))

(define (%struct-names name)
  (info-names (%struct-info-of 'struct-out name)))

;;; (struct-copy name instance [field value] ...)
;;; A new `name` with the instance's fields, but for those given. An inherited field may be written
;;; `[field #:parent supertype value]`.
;;;   (let () (struct p (x y)) (p-y (struct-copy p (p 1 2) [y 9])))  ; => 9
(define-syntax (struct-copy form)
  (syntax-case form ()
    [(_ name instance change ...)
     (let* ([info (%struct-info-of 'struct-copy #'name)]
            [changes (stx-map (lambda (change) (parse-change info change)) #'(change ...))])
       (define (argument accessor)
         (let ([change (assoc accessor changes free-identifier=?)])
           (if change (cadr change) #`(#,accessor original))))
       #`(let ([original instance] #,@(map cdr changes))
           (if (#,(%struct-info-predicate info) original)
               (#,(info-constructor info) #,@(map argument (%struct-info-arguments info)))
               (%wrong-type 'struct-copy #,(format "an instance of ~a" (syntax-e #'name))
                            original))))]))

;; A list of the field's accessor, a variable for its new value, and that value.
(define (parse-change info change)
  (define (parsed info field value)
    (list (%struct-field-accessor 'struct-copy info field) (generate-temporary field) value))
  (syntax-case change ()
    [(field value) (parsed info #'field #'value)]
    [(field #:parent parent value) (parsed (%struct-info-of 'struct-copy #'parent) #'field #'value)]
    [_ (raise-syntax-error 'struct-copy "expected [field value]" change)]))

;; The same information, with another procedure as its constructor.
(define (%struct-info-constructed-by info constructor)
  (%make-struct-info (info-parent info) (%struct-info-type info) constructor
                     (%struct-info-predicate info) (info-fields info) (info-own-accessors info)
                     (%struct-info-arguments info) (%struct-info-prepare info) (info-names info)))
