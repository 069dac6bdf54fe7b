;;;; Contracts on procedures in which one part's contract can name the other parts.

#lang sfcc/base
(require sfcc/data/formatting sfcc/data/procedures sfcc/data/search srfi/private/26-cut
         racket/private/for racket/private/sequences racket/contract/blame racket/contract/core
         racket/contract/flat racket/contract/functions)
(provide ->i unsupplied-arg? the-unsupplied-arg)

;;; (unsupplied-arg? value)
;;; Whether the value stands, in `->i`, for an optional argument that was not given.
(define-record-type (unsupplied-arg #:opaque) (make-unsupplied) unsupplied-arg?)

;;; the-unsupplied-arg
;;; What an optional argument that was not given is bound to in `->i`.
(define the-unsupplied-arg (make-unsupplied))

(define (checked contract value blame)
  (if (unsupplied-arg? value) value ((%guard (%coerce '->i contract) blame) value)))

;; `(run blame call plain keyed)` checks the arguments, calls `(call plain keyed)`, and checks that.
(define (dependent name shape run)
  (define ((project blame) procedure)
    (define (call plain keyed)
      (%call-with procedure (filter-not unsupplied-arg? plain)
                  (filter-not (compose1 unsupplied-arg? cdr) keyed)))
    (%shaped shape procedure blame (cut run blame call <> <>)))
  (%higher name (%takes? shape) project))

(define (nth items index) (if (< index (length items)) (list-ref items index) the-unsupplied-arg))
(define (after items count) (if (< count (length items)) (list-tail items count) '()))
(define (keyed-value keyed keyword) (cond [(assq keyword keyed) => cdr] [else the-unsupplied-arg]))

;; A part is a list of its name, the names that it depends on, and its contract.
(define (parse-part part)
  (syntax-case part ()
    [(name contract) (identifier? #'name) (list #'name '() #'contract)]
    [(name (other ...) contract) (list #'name (syntax->list #'(other ...)) #'contract)]))

;; The parts, each after those among them that it depends on.
(define (in-order parts)
  (define (is-ready? part)
    (not (ormap (cut assoc <> parts bound-identifier=?) (cadr part))))
  (receive (ready waiting) (partition is-ready? parts)
    (cond [(null? waiting) ready]
          [(null? ready) (raise-syntax-error '->i "this part depends on itself" (caar waiting))]
          [else (append ready (in-order waiting))])))

;; The bindings of a `let*` that check each part. `blame-of` gives the code for a name's blame.
(define (check-code parts blame-of)
  (for/list ([part (in-order parts)])
    #`[#,(car part) (checked #,(caddr part) #,(car part) #,(blame-of (car part)))]))

;; Two values: the code for the conditions that start with this keyword, and the forms after them.
(define (conditions keyword forms blame)
  (syntax-case forms ()
    [(marker _ . more)
     (member (~a (syntax-e #'marker)) (list keyword (~a keyword "/name")))
     (with-syntax ([(test . more) (if (equal? (~a (syntax-e #'marker)) keyword)
                                      #'more
                                      (stx-cdr #'more))])
       (receive (others rest) (conditions keyword #'more blame)
         (values (cons #`(%check-condition test #,blame #,keyword) others) rest)))]
    [_ (values '() forms)]))

(define (result-blame name)
  #`(blame-add-context blame #,(format "the ~a result of" (syntax-e name))))

(define (result-code range call checks)
  (define (checking parts)
    (let* ([parts (for/list ([part (map parse-part parts)])
                    (if (eq? (syntax-e (car part)) '_)
                        (cons (generate-temporary) (cdr part))
                        part))]
           [names (map car parts)])
      #`(receive #,names (call-with-values (lambda () #,call)
                                           (%guard-values (make-list #,(length names) any/c) blame))
          (let* #,(check-code parts result-blame)
            #,@checks
            (values #,@names)))))
  (syntax-case range (any values)
    [any call]
    [(values part ...) (checking (syntax->list #'(part ...)))]
    [part (checking (list #'part))]))

(define (dependent-code name needed optional rest forms)
  (define all (append needed optional))
  (define (name-of entry) (car (parse-part (cdr entry))))
  (define plain (map name-of (filter-not car all)))
  (define keyed (filter car all))
  (define others (if rest (car (parse-part rest)) #''()))
  (define-values (before after-before) (conditions "#:pre" forms #'(blame-swap blame)))
  (define-values (after-call left) (conditions "#:post" (stx-cdr after-before) #'blame))
  (unless (stx-null? left) (raise-syntax-error '->i "expected the end of the contract" left))
  #`(dependent
     '#,name
     (%make-shape #,(count (negate car) needed) #,(and (not rest) (length plain))
                  '#,(map (lambda (it) (list (car it) (and (memq it needed) #t))) keyed))
     (lambda (blame call given given-keyed)
       (let* (#,@(for/list ([name plain] [index (in-naturals)]) #`[#,name (nth given #,index)])
              #,@(for/list ([it keyed]) #`[#,(name-of it) (keyed-value given-keyed '#,(car it))])
              #,@(if rest (list #`[#,others (after given #,(length plain))]) '())
              #,@(check-code (map parse-part (append (map cdr all) (if rest (list rest) '())))
                             (lambda (name) #`(%argument-blame blame '#,name))))
         #,@before
         #,(result-code (stx-car after-before)
                        #`(call (list* #,@plain #,others)
                                (list #,@(map (lambda (it) #`(cons '#,(car it) #,(name-of it)))
                                              keyed)))
                        after-call)))))

;;; (->i (argument ...) [(optional ...)] [#:rest part] [#:pre (name ...) test] range
;;;      [#:post (name ...) test])
;;; Like `->*`, where each part is `[name contract]`, or `[name (other ...) contract]` if its
;;; contract names other parts.
;;;   ((contract (->i ([x real?]) [y (x) (>/c x)]) add1 'server 'client) 1)  ; => 2
(define-syntax (->i form)
  (define (finish needed optional forms)
    (syntax-case forms ()
      [(#:rest rest . more) (dependent-code form needed optional #'rest #'more)]
      [(_ . _) (dependent-code form needed optional #f forms)]))
  (syntax-case form ()
    [(_ needed (optional ...) next . more)
     (not (memq (syntax-e #'next) '(#:post #:post/name)))
     (finish (%keyed-parts #'needed) (%keyed-parts #'(optional ...)) #'(next . more))]
    [(_ needed . more) (finish (%keyed-parts #'needed) '() #'more)]))
