;;;; Contracts on procedures. Each wraps its procedure, and checks every call.

#lang sfcc/base
(require sfcc/base/arity sfcc/base/formals sfcc/data srfi/private/26-cut racket/private/for
         racket/private/sequences racket/contract/blame racket/contract/core racket/contract/data
         racket/contract/flat)
(provide -> ->* case-> predicate/c
         (internal-out %guard-values %make-shape %takes? %shaped %call-with %argument-blame
                       %check-condition %keyed-parts))

(define (counted count noun) (format "~a ~a~a" count noun (if (= count 1) "" "s")))

;; A procedure that checks several values, each against its contract.
(define (%guard-values contracts blame)
  (let ([guards (map (cut %guard <> blame) contracts)])
    (lambda results
      (unless (= (length results) (length guards))
        (raise-blame-error blame results "expected ~a, returned ~a"
                           (counted (length guards) "value") (counted (length results) "value")))
      (apply values (map (lambda (guard result) (guard result)) guards results)))))

;; What calls a contract allows. Each keyed entry is `(keyword needed? . anything)`.
(define-record-type shape (%make-shape least most keyed) shape?
  [least shape-least]
  [most shape-most]
  [keyed shape-keyed])

(define (needed-keywords shape) (sort (map car (filter cadr (shape-keyed shape))) keyword<?))

(define ((%takes? shape) value)
  (and (procedure? value)
       (procedure-arity-includes? value (shape-least shape) #t)
       (procedure-arity-includes? value (or (shape-most shape) (+ (shape-least shape) 1000)) #t)
       (receive (needed accepted) (procedure-keywords value)
         (and (andmap (cut memq <> (needed-keywords shape)) needed)
              (or (not accepted)
                  (andmap (lambda (it) (memq (car it) accepted)) (shape-keyed shape)))
              #t))))

;; A procedure of this shape, which calls `(call plain keyed)` with its arguments.
(define (%shaped shape procedure blame call)
  (define-values (least most keyed)
    (values (shape-least shape) (shape-most shape) (shape-keyed shape)))
  (define (complain arguments template . parts)
    (apply raise-blame-error (blame-swap blame) arguments template parts))
  (define (wrapper . arguments)
    (receive (plain given) (%split-keywords arguments (const #f))
      (unless (<= least (length plain) (or most +inf.0))
        (complain arguments "received ~a" (counted (length plain) "non-keyword argument")))
      (for ([keyword (needed-keywords shape)] #:unless (assq keyword given))
        (complain arguments "expected the keyword argument ~s" keyword))
      (for ([entry given] #:unless (assq (car entry) keyed))
        (complain arguments "received the unexpected keyword argument ~s" (car entry)))
      (call plain given)))
  (unless ((%takes? shape) procedure)
    (%refuse blame procedure
             (if (procedure? procedure)
                 (format "a procedure that accepts ~a~a" (counted least "non-keyword argument")
                         (string-append* (map (lambda (it) (format " and ~s" (car it))) keyed)))
                 "a procedure")))
  (%disguised wrapper (object-name procedure) `((,least . ,most)) (needed-keywords shape)
              (sort (map car keyed) keyword<?)))

(define (%call-with procedure plain keyed)
  (if (null? keyed)
      (apply procedure plain)
      (apply %call-with-any procedure (append (map (const #f) plain) (map car keyed))
             (append plain (map cdr keyed)))))

(define (%argument-blame blame which)
  (blame-add-context blame (format "the ~a argument of" which) #:swap? #t))

(define (%check-condition holds? blame which)
  (unless holds? (raise-blame-error blame #f "~a condition violation" which)))

;; `needed` and `optional` hold pairs of a keyword or `#f`, and a contract. `range` is `#f` for any.
(define (arrow naming needed optional rest range [before #f] [after #f])
  (define (coerced entries) (map (lambda (it) (cons (car it) (%coerce '-> (cdr it)))) entries))
  (define (keyed entries needed?)
    (map (lambda (it) (list* (car it) needed? (cdr it))) (filter car (coerced entries))))
  (define positional (map cdr (filter-not car (coerced (append needed optional)))))
  (define shape
    (%make-shape (count (negate car) needed) (and (not rest) (length positional))
                (append (keyed needed #t) (keyed optional #f))))
  (define results (and range (map (cut %coerce '-> <>) range)))
  (define others (and rest (%coerce '->* rest)))
  (define (project blame)
    (define guards
      (for/list ([contract positional] [index (in-naturals 1)])
        (%guard contract (%argument-blame blame (%ordinal index)))))
    (define keyed-guards
      (for/list ([entry (shape-keyed shape)])
        (cons (car entry) (%guard (cddr entry) (%argument-blame blame (car entry))))))
    (define guard-rest (if others (%guard others (%argument-blame blame "rest")) values))
    (define guard-results
      (and results (%guard-values results (blame-add-context blame "the range of"))))
    (define (guarded guards plain)
      (if (or (null? guards) (null? plain))
          (if (null? guards) (guard-rest plain) '())
          (let ([first ((car guards) (car plain))])
            (cons first (guarded (cdr guards) (cdr plain))))))
    (define (guard-keyed entry)
      (cons (car entry) ((cdr (assq (car entry) keyed-guards)) (cdr entry))))
    (lambda (procedure)
      (define (call plain keyed)
        (let ([plain (guarded guards plain)] [keyed (map guard-keyed keyed)])
          (when before (%check-condition (before) (blame-swap blame) "#:pre"))
          (if guard-results
              (begin0 (call-with-values (lambda () (%call-with procedure plain keyed))
                                        guard-results)
                      (when after (%check-condition (after) blame "#:post")))
              (%call-with procedure plain keyed))))
      (%shaped shape procedure blame call)))
  (%higher-with naming (%takes? shape) project))

(define (domain-names entries)
  (append-map (lambda (it) (append (filter values (list (car it))) (list (contract-name (cdr it)))))
              entries))

(define (range-name range)
  (cond [(not range) 'any]
        [(= (length range) 1) (contract-name (car range))]
        [else (%compound-name 'values range)]))

(define (plain-arrow needed rest range)
  (arrow (lambda ()
           `(-> ,@(domain-names needed) ,@(if rest `(,(contract-name rest) ...) '())
                ,(range-name range)))
         needed '() (and rest (listof rest)) range))

(define (starred-arrow needed optional rest range before after)
  (arrow (lambda ()
           `(->* ,(domain-names needed) ,(domain-names optional)
                 ,@(if rest `(#:rest ,(contract-name rest)) '()) ,(range-name range)))
         needed optional rest range before after))

(define (keyword-form? form) (keyword? (syntax-e form)))

;; The parts of a domain, as pairs of a keyword or `#f` and the part that follows.
(define (%keyed-parts parts)
  (syntax-case parts ()
    [() '()]
    [(keyword part . more)
     (keyword-form? #'keyword)
     (cons (cons (syntax-e #'keyword) #'part) (%keyed-parts #'more))]
    [(part . more) (cons (cons #f #'part) (%keyed-parts #'more))]))

(define (domain-code parts)
  #`(list #,@(map (lambda (it) #`(cons '#,(car it) #,(cdr it))) (%keyed-parts parts))))

(define (range-code range)
  (syntax-case range (any values)
    [any #'#f]
    [(values contract ...) #'(list contract ...)]
    [contract #'(list contract)]))

;;; (-> argument ... range)
;;; The procedures whose arguments and results pass these contracts. An argument may be
;;; `#:keyword contract`, and `...` after the last repeats it. The range may be
;;; `(values contract ...)`, or `any`, which checks nothing and keeps tail calls.
;;;   (contract-name (-> integer? #:by real? any))  ; => (-> integer? #:by real? any)
(define-syntax (-> form)
  (syntax-case form ()
    [(_ part ... repeated dots range)
     (and (identifier? #'dots) (free-identifier=? #'dots (quote-syntax ...)))
     #`(plain-arrow #,(domain-code #'(part ...)) repeated #,(range-code #'range))]
    [(_ part ... range) #`(plain-arrow #,(domain-code #'(part ...)) #f #,(range-code #'range))]))

;;; (->* (argument ...) [(optional ...)] [#:rest contract] [#:pre test] range [#:post test])
;;; Like `->`, with optional arguments, a contract for the list of the rest, and conditions.
(define-syntax (->* form)
  (define (finish needed optional parts rest before)
    (syntax-case parts ()
      [(#:rest contract . more) (finish needed optional #'more #'contract before)]
      [(#:pre test . more) (finish needed optional #'more rest #'(lambda () test))]
      [(range . more)
       #`(starred-arrow #,(domain-code needed) #,(domain-code optional) #,rest
                        #,(range-code #'range) #,before
                        #,(syntax-case #'more () [(#:post test) #'(lambda () test)] [() #f]))]))
  (syntax-case form ()
    [(_ needed (optional ...) next . more)
     (not (eq? (syntax-e #'next) '#:post))
     (finish #'needed #'(optional ...) #'(next . more) #f #f)]
    [(_ needed . more) (finish #'needed #'() #'more #f #f)]))

;;; predicate/c
;;; The same as `(-> any/c boolean?)`.
(define predicate/c (rename-contract (-> any/c boolean?) 'predicate/c))

;;; (case-> (-> argument ... range) ...)
;;; The procedures that pass, at each call, the first of these contracts that allows its number of
;;; arguments. A last argument may be `#:rest contract`.
(define-syntax (case-> form)
  (define (clause-code clause)
    (syntax-case clause ()
      [(_ part ... #:rest rest range) #'(->* (part ...) () #:rest rest range)]
      [_ clause]))
  (syntax-case form ()
    [(_ clause ...) #`(by-cases (list #,@(stx-map clause-code #'(clause ...))))]))

(define (by-cases contracts)
  (define ((project blame) procedure)
    (let ([cases (map (lambda (contract) ((%guard contract blame) procedure)) contracts)])
      (procedure-reduce-arity
       (lambda arguments
         (apply (findf (cut procedure-arity-includes? <> (length arguments)) cases) arguments))
       (normalize-arity (flatten (map procedure-arity cases)))
       (object-name procedure))))
  (%higher (%compound-name 'case-> contracts)
           (lambda (value) (andmap (lambda (contract) (contract value)) contracts))
           project))
