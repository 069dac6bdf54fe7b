;;;; Racket's structs, on the same records as `define-record-type`.

#lang sfcc/base
(require sfcc/primitives sfcc/data/lists sfcc/data/search racket/private/inspectors
         racket/private/struct-clauses racket/private/struct-info racket/private/struct-type-code
         racket/private/struct-types)
(provide struct define-struct)

;;; (struct name [supertype] (field ...) option ...)
;;; Defines the constructor `name`, the predicate `name?`, and `name-field` for each field. A field
;;; is a name, or `[name #:mutable]`, which adds `set-name-field!`, or `[name #:auto]`. The options
;;; are `#:transparent`, `#:prefab`, `#:mutable`, `#:guard procedure`, `#:auto-value value`,
;;; `#:constructor-name name`, `#:extra-constructor-name name`, `#:property property value`,
;;; `#:methods interface [definition ...]`, `#:inspector inspector`, `#:reflection-name symbol`,
;;; `#:super type`, `#:name name`, `#:extra-name name`, `#:omit-define-syntaxes` and
;;; `#:omit-define-values`. A prefab struct is written `#s(name field ...)`.
;;;   (let () (struct point (x y)) (point-y (point 1 2)))  ; => 2
(define-syntax (struct form)
  (syntax-case form ()
    [(_ name (field ...)) (plain? #'(name field ...)) (expand-plain #'(name opaque field ...))]
    [(_ name (field ...) #:transparent)
     (plain? #'(name field ...))
     (expand-plain #'(name transparent field ...))]
    [(_ name (field ...) option ...)
     (identifier? #'name)
     (expand-struct #'name #f (syntax->list #'(field ...)) (%struct-options #'(option ...)))]
    [(_ name parent (field ...) option ...)
     (identifier? #'name)
     (expand-struct #'name #'parent (syntax->list #'(field ...))
                    (%struct-options #'(option ...)))]
    [_ (raise-syntax-error #f "expected (struct name [supertype] (field ...) option ...)" form)]))

;;; (define-struct name (field ...) option ...)
;;; Like `struct`, and also calls the constructor `make-name`. A subtype is `(name supertype)`.
;;;   (let () (define-struct point (x y)) (point-x (make-point 1 2)))  ; => 1
(define-syntax (define-struct form)
  (define (maker name) (format-id name "make-~a" name))
  (syntax-case form ()
    [(_ (name parent) fields option ...)
     #`(struct name parent fields option ... #:extra-constructor-name #,(maker #'name))]
    [(_ name fields option ...)
     #`(struct name fields option ... #:extra-constructor-name #,(maker #'name))]))

(define (plain? names)
  (let loop ([names (syntax->datum names)])
    (if (pair? names)
        (if (symbol? (car names)) (if (memq (car names) (cdr names)) #f (loop (cdr names))) #f)
        #t)))

;; Most structs are of this kind, and a program starts far sooner if it needs no more than this.
(define (expand-plain parts)
  (syntax-case parts ()
    [(name style . fields)
     (let* ([stem (syntax-e #'name)]
            [named (lambda (text) (datum->syntax #'name (string->symbol text)))])
       (syntax-case (list (named (format "struct:~a" stem))
                          (named (format "~a?" stem))
                          (%change-scope #'name (%fresh-scope) 'add)
                          (let loop ([fields (syntax->list #'fields)] [index 0])
                            (if (null? fields)
                                '()
                                (cons (list (named (format "~a-~a" stem (syntax-e (car fields))))
                                            index)
                                      (loop (cdr fields) (+ index 1))))))
           ()
         [(type predicate constructor ((accessor index) ...))
          #'(begin
              (define-syntax name
                (%make-struct-info #f (quote-syntax type) (quote-syntax constructor)
                                   (quote-syntax predicate) (identifiers . fields)
                                   (identifiers accessor ...) (identifiers accessor ...) #f
                                   (identifiers name type predicate accessor ...)))
              (define (constructor . fields) (%record type . fields))
              (define (predicate value) (%record-of? value type))
              (define (accessor record) (%record-ref record type index)) ...
              (define type (%make-record-type 'name #f 'fields 'style '((prefab . #f)))))]))]))

(define ((accessor-namer name) field) (format-id name "~a-~a" name (%field-name field)))

(define ((setter-namer name) field) (format-id name "set-~a-~a!" name (%field-name field)))

;; The names that are bound to the information about the struct.
(define (info-names name options)
  (if (assq #:omit-define-syntaxes options)
      '()
      (cons (or (%option-value #:name options) name)
            (filter values (list (%option-value #:extra-name options))))))

;; The names that are bound to the constructor as plain variables.
(define (constructor-names name infos options)
  (let ([names (filter values (list (or (%option-value #:constructor-name options) name)
                                    (%option-value #:extra-constructor-name options)))])
    (remove* infos (remove-duplicates names bound-identifier=?) bound-identifier=?)))

(define (expand-struct name parent-name fields options)
  (%check-struct-fields fields)
  (cond [(not (assq #:super options))
         (expand-known-struct name parent-name fields options)]
        [parent-name (raise-syntax-error 'struct "this struct also has a #:super" parent-name)]
        [else (expand-struct-by-type name fields options)]))

(define (expand-known-struct name parent-name fields options)
  (define parent (and parent-name (%struct-info-of 'struct parent-name)))
  (define above (length (%struct-info-accessors parent)))
  (define (index-of-field field) (+ above (index-of fields field eq?)))
  (define mutable (%mutable-fields fields options))
  (define given (%given-fields fields))
  (define inherited (if parent (%struct-info-arguments parent) '()))
  (define prepares?
    (or (assq #:guard options) (< (length given) (length fields))
        (and parent (%struct-info-prepare parent))))
  (define infos (info-names name options))
  (with-syntax ([type (format-id name "struct:~a" name)]
                [predicate (format-id name "~a?" name)]
                ;; It has its public name, for messages, and a binding of its own.
                [constructor ((make-syntax-introducer)
                              (or (%option-value #:constructor-name options) name))]
                [prepare (generate-temporary name)]
                [(info ...) infos]
                [(alias ...) (constructor-names name infos options)]
                [(field ...) (map %field-name fields)]
                [(accessor ...) (map (accessor-namer name) fields)]
                [(index ...) (map index-of-field fields)]
                [(setter ...) (map (setter-namer name) mutable)]
                [(setter-index ...) (map index-of-field mutable)]
                [(source ...) (append inherited (map (accessor-namer name) given))]
                [(argument ...) (generate-temporaries (append inherited given))])
    (define information
      #`(%make-struct-info #,(and parent #`(syntax-local-value (quote-syntax #,parent-name)))
                           (quote-syntax type) (quote-syntax constructor) (quote-syntax predicate)
                           (identifiers field ...) (identifiers accessor ...)
                           (identifiers source ...) #,(and prepares? #'(quote-syntax prepare))
                           (identifiers info ... type predicate alias ... accessor ... setter ...)))
    ;; A subtype that is made at run time finds the guards here.
    (define preparation
      #`(list (cons* 'preparation #,(+ (length inherited) (length given))
                     (lambda (who arguments) (apply prepare who arguments)))))
    (define definitions
      #`((define (constructor argument ...)
           #,(if prepares?
                 #`(apply %record type (prepare '#,name argument ...))
                 #'(%record type argument ...)))
         (define alias constructor) ...
         (define (predicate value) (%record-of? value type))
         (define (accessor record) (%record-ref record type index)) ...
         (define (setter record value) (%record-set! record type setter-index value)) ...
         (define type #,(%type-code name parent fields options (and prepares? preparation)))
         #,@(if prepares?
                (list #`(define prepare #,(%prepare-code parent inherited given fields options)))
                '())))
    #`(begin #,@(map (lambda (info) #`(define-syntax #,info #,information)) infos)
             #,@(if (assq #:omit-define-values options) '() (syntax->list definitions)))))

;; With `#:super` the inherited fields are known only at run time, so the name is a mere variable.
(define (expand-struct-by-type name fields options)
  (define mutable (%mutable-fields fields options))
  (define given (length (%given-fields fields)))
  (with-syntax ([type (format-id name "struct:~a" name)]
                [predicate (format-id name "~a?" name)]
                [(constructor ...) (constructor-names name '() options)]
                [(accessor ...) (map (accessor-namer name) fields)]
                [(index ...) (iota (length fields))]
                [(setter ...) (map (setter-namer name) mutable)]
                [(setter-index ...) (map (lambda (field) (index-of fields field eq?)) mutable)])
    #`(begin
        (define-values (type make predicate fetch store!)
          (make-struct-type #,(or (%option-value #:reflection-name options) #`'#,name)
                            #,(%option-value #:super options) #,given #,(- (length fields) given)
                            #,(%option-value #:auto-value options)
                            #,(or (%properties-code fields options) #''())
                            #,(cond [(assq #:prefab options) #''prefab]
                                    [(assq #:transparent options) #f]
                                    [(%option-value #:inspector options)]
                                    [else #'(current-inspector)])
                            #f '#,(indexes-where (%given-fields fields)
                                                 (lambda (field) (not (memq field mutable))))
                            #,(%option-value #:guard options)))
        (define (constructor . arguments) (apply make arguments)) ...
        (define (accessor record) (fetch record index)) ...
        (define (setter record value) (store! record setter-index value)) ...)))

(define-syntax-rule (identifiers name ...)
  (syntax->list (quote-syntax (name ...))))
