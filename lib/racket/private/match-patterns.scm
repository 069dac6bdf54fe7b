;;;; What the patterns of `match` mean: each is parsed to one of the matchers in matchers.scm.

#lang sfcc/base
(require sfcc/primitives sfcc/data/lists sfcc/data/search sfcc/data/tables racket/private/matchers
         racket/private/mutable-lists racket/private/struct-info racket/private/struct-properties
         racket/private/struct-types)
(provide (internal-out %parse-pattern %make-match-expander))

;; `transformer` is what the name does outside a pattern.
(define-record-type (match-expander #:procedure expand-as-macro)
  (%make-match-expander rewrite transformer) match-expander?
  (rewrite expander-rewrite)
  (transformer expander-transformer))

(define (expand-as-macro expander form)
  ((expander-transformer expander) form))

(define (refuse message pattern)
  (raise-syntax-error 'match message pattern))

(define (named? form name)
  (eq? (syntax-e form) name))

;; The fewest repetitions that `...`, `___`, `..k` or `__k` allows, or #f for any other form.
(define (ellipsis-minimum form)
  (let ([name (if (identifier? form) (symbol->string (syntax-e form)) "")])
    (cond [(member name '("..." "___")) 0]
          [(and (> (string-length name) 2) (member (substring name 0 2) '(".." "__")))
           (string->number (substring name 2 (string-length name)))]
          [else #f])))

;; `bound` is a box of the variables that the patterns to the left bind. This adds to it.
(define (%parse-pattern pattern bound)
  (syntax-case pattern ()
    [(head . _)
     (and (identifier? #'head) (match-expander? (syntax-local-value #'head (lambda () #f))))
     (%parse-pattern (rewrite-with (syntax-local-value #'head) pattern) bound)]
    [(head _ ...)
     (identifier? #'head)
     (let ([meaning (syntax-local-value #'head (lambda () #f))])
       (if (%struct-info? meaning)
           (parse-struct meaning pattern bound)
           (parse-form (syntax-e #'head) pattern bound)))]
    [(_ . _) (refuse "expected a pattern such as (list a b) or (cons a b)" pattern)]
    [#&element (%parse-pattern #'(box element) bound)]
    [#(element ...) (%parse-pattern #'(vector element ...) bound)]
    [_ (cond [(not (identifier? pattern)) (%match-datum pattern)]
             [(named? pattern '_) %match-anything]
             [(ellipsis-minimum pattern) (refuse "this must follow a pattern in a list" pattern)]
             [else (parse-variable pattern bound)])]))

(define (rewrite-with expander pattern)
  (let ([introduce (make-syntax-introducer)])
    (introduce ((expander-rewrite expander) (introduce pattern)))))

(define (bound-in? name variables)
  (ormap (lambda (variable) (bound-identifier=? name variable)) variables))

(define (parse-variable name bound)
  (cond [(bound-in? name (unbox bound))
         (%match-test (lambda (subject) #`(equal? #,subject #,name)))]
        [else (set-box! bound (cons name (unbox bound)))
              (%match-variable name)]))

(define (parse-each patterns bound)
  (if (null? patterns)
      '()
      (let ([first (%parse-pattern (car patterns) bound)])
        (cons first (parse-each (cdr patterns) bound)))))

;; Parses a pattern without adding to `bound`. Gives its matcher and the variables that it binds.
(define (parse-apart pattern bound)
  (let* ([inner (box (unbox bound))]
         [matcher (%parse-pattern pattern inner)])
    (values matcher (take (unbox inner) (- (length (unbox inner)) (length (unbox bound)))))))

(define (add-variables! variables bound)
  (set-box! bound (append variables (unbox bound))))

(define (parse-form name pattern bound)
  (define (malformed)
    (refuse (format "this is not a well-formed `~a` pattern" name) pattern))
  (define parts (cdr (syntax->list pattern)))
  (define (parts-between least most)
    (if (<= least (length parts) most) parts (malformed)))
  (define (only-part) (car (parts-between 1 1)))
  (case name
    [(quote) (%match-datum (only-part))]
    [(quasiquote) (%parse-pattern (unquasiquote (only-part)) bound)]
    [(var) (parse-variable (only-part) bound)]
    [(list) (parse-list parts #f bound)]
    [(list* list-rest)
     (parse-list (drop-right (parts-between 1 +inf.0) 1) (last parts) bound)]
    [(cons) (%match-fields #'pair? (list #'car #'cdr) (parse-each (parts-between 2 2) bound))]
    [(mcons) (%match-fields #'mpair? (list #'mcar #'mcdr) (parse-each (parts-between 2 2) bound))]
    [(mlist) (%match-fields #'mlist? (list #'mlist->list) (list (parse-list parts #f bound)))]
    [(box) (%match-fields #'box? (list #'unbox) (parse-each (parts-between 1 1) bound))]
    [(vector) (if (ormap ellipsis-minimum parts)
                  (%match-fields #'vector? (list #'vector->list) (list (parse-list parts #f bound)))
                  (%match-vector (parse-each parts bound)))]
    [(and) (%match-all (parse-each parts bound))]
    [(or) (parse-or parts pattern bound)]
    [(not) (%match-all (map %match-not (parse-each parts (box (unbox bound)))))]
    [(?) (let ([test (car (parts-between 1 +inf.0))])
           (%match-all (cons (%match-test (lambda (subject) #`(#,test #,subject)))
                             (parse-each (cdr parts) bound))))]
    [(app) (%match-results (car (parts-between 1 +inf.0)) (parse-each (cdr parts) bound))]
    [(==) (let ([same? (if (null? (cdr (parts-between 1 2))) #'equal? (cadr parts))])
            (%match-test (lambda (subject) #`(#,same? #,(car parts) #,subject))))]
    [(regexp) (parse-regexp (car (parts-between 1 2)) (cdr parts) bound)]
    [(pregexp) (parse-regexp #`(as-pregexp #,(car (parts-between 1 2))) (cdr parts) bound)]
    [(list-no-order) (%match-all (list (%match-kind #'list?) (parse-unordered parts bound)))]
    [(hash-table) (parse-table parts bound)]
    [(struct struct*) (parse-explicit-struct (parts-between 2 2) (eq? name 'struct*) bound)]
    [($) (if (%struct-info? (syntax-local-value (car (parts-between 1 +inf.0)) void))
             (%parse-pattern (stx-cdr pattern) bound)
             (parse-record (car parts) (cdr parts) bound))]
    [else (if (identifier-binding (stx-car pattern))
              (parse-record (stx-car pattern) parts bound)
              (refuse (format "`~a` is not a struct or a kind of pattern" name) pattern))]))

;; The name that `define-record-type` binds is a variable, so its fields are found at run time.
(define (parse-record type fields bound)
  (%match-fields #`(lambda (value) (%record-of? value #,type))
                 (map (lambda (index) #`(lambda (record) (%record-ref record #,type #,index)))
                      (iota (length fields)))
                 (parse-each fields bound)))

(define (parse-regexp expression groups bound)
  (%parse-pattern
   #`(? text? (app (lambda (text) (regexp-match #,expression text)) (? values #,@groups)))
   bound))

(define (text? value) (or (string? value) (bytes? value)))

(define (as-pregexp pattern)
  (if (string? pattern) (pregexp pattern) pattern))

;; `tail` is the pattern for what follows the elements, or #f if nothing may.
(define (parse-list elements tail bound)
  (cond [(null? elements) (if tail (%parse-pattern tail bound) (%match-kind #'null?))]
        [(and (pair? (cdr elements)) (ellipsis-minimum (cadr elements)))
         => (lambda (minimum) (parse-repeated (car elements) minimum (cddr elements) tail bound))]
        [else (let ([first (%parse-pattern (car elements) bound)])
                (%match-fields #'pair? (list #'car #'cdr)
                               (list first (parse-list (cdr elements) tail bound))))]))

;; A variable that is bound already must equal the whole list of what it matches here.
(define (parse-repeated pattern minimum later tail bound)
  (let*-values ([(element variables) (parse-apart pattern (box '()))]
                [(again new) (partition (lambda (name) (bound-in? name (unbox bound))) variables)]
                [(rest) (and (or tail (pair? later)) (parse-list later tail bound))])
    (add-variables! new bound)
    (%match-agreeing
     again
     (cond [rest (%match-run element variables minimum rest)]
           [(and (identifier? pattern) (pair? variables))
            (%match-all (list (%match-long-list minimum) element))]
           [else
            (%match-all (list (%match-long-list minimum) (%match-every element variables)))]))))

(define (parse-or alternatives pattern bound)
  (let parse ([alternatives alternatives] [matchers '()] [shared #f])
    (if (null? alternatives)
        (begin (add-variables! (or shared '()) bound)
               (%match-either (reverse matchers) (or shared '())))
        (let-values ([(matcher variables) (parse-apart (car alternatives) bound)])
          (unless (or (not shared)
                      (and (= (length variables) (length shared))
                           (andmap (lambda (name) (bound-in? name shared)) variables)))
            (refuse "every alternative must bind the same variables" pattern))
          (parse (cdr alternatives) (cons matcher matchers) variables)))))

(define (parse-unordered elements bound)
  (if (or (null? elements) (and (= (length elements) 2) (ellipsis-minimum (cadr elements))))
      (parse-list elements #f bound)
      (let ([first (%parse-pattern (car elements) bound)])
        (%match-somewhere first (parse-unordered (cdr elements) bound)))))

;; Constant keys are looked up, and the table may have others. Any other pattern covers it all.
(define (parse-table entries bound)
  (define (constant? key)
    (syntax-case key ()
      [(head _) (named? #'head 'quote)]
      [(_ . _) #f]
      [_ (not (identifier? key))]))
  (define (as-pair entry)
    (syntax-case entry ()
      [(key value) #'(cons key value)]
      [_ (if (identifier? entry) entry (refuse "expected (key value)" entry))]))
  (%parse-pattern
   (syntax-case entries ()
     [((key value) ...)
      (and (pair? entries) (andmap constant? (syntax->list #'(key ...))))
      #'(? hash? (and (? (lambda (table) (hash-has-key? table key)))
                      (app (lambda (table) (hash-ref table key)) value))
           ...)]
     [_ #`(? hash? (app hash->list (list-no-order #,@(map as-pair entries))))])
   bound))

(define (parse-struct info pattern bound)
  (let ([accessors (%struct-info-accessors info)]
        [fields (cdr (syntax->list pattern))])
    (unless (= (length fields) (length accessors))
      (refuse (format "wrong number of fields for this struct: expected ~a, got ~a"
                      (length accessors) (length fields))
              pattern))
    (%match-fields (%struct-info-predicate info) accessors (parse-each fields bound))))

;; `(struct name (pattern ...))`, or `(struct* name ([field pattern] ...))` if `by-name?`.
(define (parse-explicit-struct parts by-name? bound)
  (let ([info (%struct-info-of 'match (car parts))])
    (syntax-case (cadr parts) ()
      [([field pattern] ...)
       by-name?
       (%match-fields (%struct-info-predicate info)
                      (map (lambda (field) (%struct-field-accessor 'match info field))
                           (syntax->list #'(field ...)))
                      (parse-each (syntax->list #'(pattern ...)) bound))]
      [(pattern ...) (parse-struct info #`(#,(car parts) pattern ...) bound)]
      [_ (%match-kind (%struct-info-predicate info))])))

;; The ordinary pattern that a quasiquoted one stands for.
(define (unquasiquote form)
  (syntax-case form ()
    [(head pattern) (named? #'head 'unquote) #'pattern]
    [(_ . _) (unquasiquote-list form '())]
    [#(element ...) #`(? vector? (app vector->list #,(unquasiquote #'(element ...))))]
    [#&element #`(box #,(unquasiquote #'element))]
    [_ (cond [(prefab-struct-key (syntax-e form))
              => (lambda (key)
                   #`(and (app prefab-struct-key '#,key)
                          (app struct->list
                               #,(unquasiquote-list (struct->list (syntax-e form)) '()))))]
             [(ellipsis-minimum form) form]
             [else #`(quote #,form)])]))

(define (unquasiquote-list form earlier)
  (syntax-case form ()
    [() #`(list #,@(reverse earlier))]
    [(head pattern) (named? #'head 'unquote) #`(list* #,@(reverse earlier) pattern)]
    [((head spliced) . rest)
     (named? #'head 'unquote-splicing)
     (syntax-case #'(spliced . rest) ()
       [((kind pattern ...) . _)
        (named? #'kind 'list)
        (unquasiquote-list #'rest (append (reverse (syntax->list #'(pattern ...))) earlier))]
       [(_) #`(list* #,@(reverse earlier) spliced)]
       [(name . _)
        (identifier? #'name)
        (unquasiquote-list #'rest (list* #'___ #'name earlier))]
       [_ (refuse "only a variable or a list pattern can be spliced here" #'spliced)])]
    [(first . rest) (unquasiquote-list #'rest (cons (unquasiquote #'first) earlier))]
    [_ #`(list* #,@(reverse earlier) #,(unquasiquote form))]))
