;;;; The code that makes the record type of a `struct` form, with its guards and properties.

#lang sfcc/base
(require sfcc/primitives sfcc/base/macros sfcc/data/lists sfcc/data/search racket/private/generics
         racket/private/inspectors racket/private/struct-clauses racket/private/struct-info
         racket/private/struct-properties racket/private/struct-types)
(provide struct-field-index (internal-out %type-code %prepare-code %properties-code))

;;; (struct-field-index field)
;;; In a struct's `#:property`, the position of one of its own fields.
(define-syntax-parameter struct-field-index
  (%belongs-inside "struct-field-index: this belongs in the `#:property` of a `struct`"))

(define (%type-code name parent fields options preparation)
  (define parent-type (and parent (%struct-info-type parent)))
  (define properties (%properties-code fields options))
  (define given (%given-fields fields))
  (cond [(not (assq #:prefab options))
         #`(%make-record-type
            #,(or (%option-value #:reflection-name options) #`'#,name)
            #,parent-type
            '#,(map %field-name fields)
            #,(cond [(assq #:transparent options) #''transparent]
                    [(%option-value #:inspector options) => (lambda (it) #`(%style-under #,it))]
                    [else #''opaque])
            ;; A subtype of a prefab is not one.
            (append '((prefab . #f))
                    #,(or preparation #''())
                    #,(if properties
                          #`(%property-entries #,properties
                                               #,(length (%struct-info-accessors parent)))
                          #''())))]
        [(or properties (assq #:guard options))
         (raise-syntax-error 'struct "a prefab struct cannot have a guard or properties" name)]
        [else #`(%prefab-subtype '#,name #,(length given) #,(- (length fields) (length given))
                                 #,(%option-value #:auto-value options)
                                 '#,(map (lambda (field) (index-of fields field eq?))
                                         (%mutable-fields given options))
                                 #,parent-type)]))

;; A subtype's guard runs first, and sees the inherited arguments too.
(define (%prepare-code parent inherited given fields options)
  (with-syntax ([(above ...) (generate-temporaries inherited)]
                [(own ...) (generate-temporaries given)])
    (let ([guard (%option-value #:guard options)]
          [prepare-above (and parent (%struct-info-prepare parent))])
      #`(let ([check #,guard]
              [automatic (make-list #,(- (length fields) (length given))
                                    #,(%option-value #:auto-value options))])
          (lambda (who above ... own ...)
            (let-values ([(above ... own ...)
                          (if check (check above ... own ... who) (values above ... own ...))])
              (append #,(if prepare-above #`(#,prepare-above who above ...) #'(list above ...))
                      (list own ...)
                      automatic)))))))

;; The code for a list that pairs each property with its value, or `#f` if there are none.
(define (%properties-code fields options)
  (define (pair property value) #`(cons #,property #,value))
  (define (code option)
    (case (car option)
      [(#:property) (apply pair (cdr option))]
      [(#:methods) (call-with-values (lambda () (apply %methods-code (cdr option))) pair)]
      [else #f]))
  (let ([pairs (filter-map code options)])
    (and (pair? pairs)
         (with-syntax ([(field ...) (map %field-name fields)] [(index ...) (iota (length fields))])
           #`(syntax-parameterize ([struct-field-index
                                    (syntax-rules (field ...) [(_ field) index] ...)])
               (list #,@pairs))))))
