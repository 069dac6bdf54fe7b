;;;; The forms of `define-record-type` that SRFIs 99 and 131 add, with parents and with names left
;;;; out, and the common clauses of R6RS's.

#lang sfcc/base
(require sfcc/primitives sfcc/base/records sfcc/control/raising sfcc/data/lists sfcc/data/text)
(provide (internal-out %define-record-in-general %constructor-for))

(define-syntax (%define-record-in-general form)
  (syntax-case form ()
    [(_ names (keyword . operands) ...)
     (and (or (identifier? #'names) (stx-pair? #'names))
          (andmap r6rs-keyword? (syntax->list #'(keyword ...))))
     (expand-r6rs #'names
                  (map cons (syntax->datum #'(keyword ...)) (syntax->list #'(operands ...))))]
    [(_ (name parent) constructor predicate field ...)
     (expand #'name #'parent #'constructor #'predicate (syntax->list #'(field ...)))]
    [(_ name constructor predicate field ...)
     (identifier? #'name)
     (expand #'name #f #'constructor #'predicate (syntax->list #'(field ...)))]
    [_ (refuse "expected a name, a constructor, a predicate and fields" form)]))

(define (refuse message form)
  (raise-syntax-error 'define-record-type message form))

(define (r6rs-keyword? keyword)
  (case (syntax-e keyword)
    [(fields parent protocol nongenerative sealed opaque) #t]
    [else #f]))

;; `clauses` is an association list from each keyword to its operands.
(define (expand-r6rs names clauses)
  (define name (if (identifier? names) names (stx-car names)))
  (define (operands keyword)
    (syntax->list (cdr (or (assq keyword clauses) '(#f)))))
  (define (in-r7rs field)
    (syntax-case field ()
      [(kind it) (if (eq? (syntax-e #'kind) 'mutable) #'(it) #'it)]
      [(kind . it-and-procedures) #'it-and-procedures]
      [it #'it]))
  (define (operand keyword) (and (pair? (operands keyword)) (car (operands keyword))))
  (with-syntax ([(_ constructor predicate) (if (identifier? names) #'(#f #t #t) names)])
    (expand name (operand 'parent) #'constructor #'predicate (map in-r7rs (operands 'fields))
            (operand 'protocol))))

(define (expand name parent constructor predicate fields [protocol #f])
  (define stem (string-trim (string-trim (symbol->string (syntax-e name)) "<") ">"))
  ;; #t asks for the usual name, and #f for no procedure.
  (define (named template given)
    (case (syntax-e given)
      [(#t) (format-id name template stem)]
      [(#f) (generate-temporary)]
      [else given]))
  (define (in-full field)
    (syntax-case field ()
      [(it accessor modifier ...) field]
      [(it) #`(it #,(format-id name "~a-~a" stem #'it) #,(format-id name "~a-~a-set!" stem #'it))]
      [it (identifier? #'it) #`(it #,(format-id name "~a-~a" stem #'it))]
      [_ (refuse "expected (field accessor [modifier])" field)]))
  (with-syntax ([((field . procedures) ...) (map in-full fields)]
                [maker (if (stx-pair? constructor)
                           (stx-car constructor)
                           (named "make-~a" constructor))]
                [given (and (stx-pair? constructor) (stx-cdr constructor))])
    #`(begin
        #,@(if (and (syntax-e #'given) (not parent)) #'((%check-fields (field ...) . given)) '())
        (define type
          (%make-record-type '#,name #,parent '(field ...) 'named
                             #,(if protocol #`(protocol-properties #,protocol #,parent) #''())))
        #,@(if (bound-identifier=? name #'maker) '() (list #`(define #,name type)))
        (define maker
          #,(cond [protocol #'((protocol-of type) (lambda (all) (apply %record type all)))]
                  [parent #'(%constructor-for type 'maker 'given)]
                  [(syntax-e #'given)
                   #'(let ([field #f] ...) (lambda given (%record type field ...)))]
                  [else #'(lambda (field ...) (%record type field ...))]))
        (define (#,(named "~a?" predicate) value) (%record-of? value type))
        (define inherited (- (length (%record-field-names type)) (length '(field ...))))
        (%define-fields type #,(if parent #'inherited 0) procedures ...))))

;; A type's protocol is kept as a procedure that makes a constructor, given what is to be done with
;; the list of all the fields.
(define (protocol-of type)
  (or (%record-property type 'protocol) (lambda (finish) (lambda all (finish all)))))

(define (protocol-properties protocol parent)
  (define ((with-own finish own) inherited) (finish (append inherited own)))
  (define (((after-parent finish) . arguments) . own)
    (apply ((protocol-of parent) (with-own finish own)) arguments))
  (list (cons 'protocol
              (lambda (finish)
                (protocol (if parent (after-parent finish) (lambda own (finish own))))))))

;; Which fields a subtype inherits is known only at run time. Its own hide them by name.
(define (%constructor-for type who given)
  (define fields (%record-field-names type))
  (define (position name)
    (- (length (or (memq name (reverse fields)) (%wrong-type who "the name of a field" name))) 1))
  (define positions (if given (map position given) (iota (length fields))))
  (lambda arguments
    (unless (= (length arguments) (length positions))
      (%raise-exn 'exn:fail:contract:arity
                  (format "~a: expected ~a arguments, got ~a"
                          who (length positions) (length arguments))))
    (let ([record (apply %record type (make-list (length fields) #f))])
      (for-each (lambda (index value) (%record-set! record type index value)) positions arguments)
      record)))
