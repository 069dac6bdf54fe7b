;;;; Optional and keyword parameters, and calls with keywords that the expander could not sort out.
;;;;
;;;; Such a call passes a *marker* before each keyword's value, so that a keyword which is only data
;;;; stays data. Outside Racket a bare keyword counts too, which lets `apply` pass one.

#lang sfcc/base
(require sfcc/primitives sfcc/data/checks sfcc/data/sort)
(provide (internal-out %optional-lambda %direct-lambda %sorting-lambda %left-out %adapter
                       %call-with-keywords %call-with-any %with-any-keywords %split-keywords
                       %join-keywords %keyword-of %takes-keywords? %forward))

;; Each parameter of these two is `(variable)` or `(variable default)`.
(define-syntax %optional-lambda
  (syntax-rules ()
    [(_ parameters rest . body)
     (letrec ([self (clauses self () () parameters rest . body)]) self)]))

;; Each clause supplies one default and calls the next.
(define-syntax clauses
  (syntax-rules ()
    [(_ self (clause ...) (given ...) () rest . body)
     (case-lambda clause ... [(given ... . rest) . body])]
    [(_ self done (given ...) ([variable] . more) . finish)
     (clauses self done (given ... variable) more . finish)]
    [(_ self (clause ...) (given ...) ([variable default] . more) . finish)
     (clauses self (clause ... [(given ...) (self given ... default)]) (given ... variable)
              more . finish)]))

;; What a direct procedure is given for a parameter that was left out.
(define %left-out (string->uninterned-symbol "left-out"))

(define-syntax-rule (%direct-lambda parameters rest . body) (gather () () parameters rest body))

;; The parameters become one `let*`, so that a default sees just those before it.
(define-syntax gather
  (syntax-rules ()
    [(_ arguments bindings () () body) (lambda arguments (let* bindings . body))]
    [(_ arguments bindings () rest body) (gather arguments bindings ([rest]) () body)]
    [(_ (earlier ...) (binding ...) ([variable] . more) . finish)
     (gather (earlier ... given) (binding ... [variable given]) more . finish)]
    [(_ (earlier ...) (binding ...) ([variable default] . more) . finish)
     (gather (earlier ... given) (binding ... [variable (if (eq? given %left-out) default given)])
             more . finish)]))

;; A signature is `(rules rest? (keyword . optional?) ...)`, with `#f` as the keyword of a
;; positional parameter. The rules say when a bare keyword counts: never (`racket`), always
;; (`scheme`), or if the procedure has it and a value follows (`library`). That of a procedure which
;; sorts them itself is `(any required ...)`.
(define-syntax-rule (%sorting-lambda direct rules signature)
  (let ([procedure direct])
    (letrec ([self (lambda arguments
                     (apply procedure (arranged self '(rules . signature) arguments)))])
      (%note-signature! self '(rules . signature))
      self)))

;; A plain `lambda` with this name, which says that it takes any keywords among its other arguments.
(define-syntax-rule (%with-any-keywords (name . required) procedure)
  (let ([name procedure])
    (%note-signature! name '(any . required))
    name))

(define marker (%make-record-type 'keyword-argument #f '(keyword) 'opaque '()))

;; The keyword that an argument is, or is a marker of.
(define (%keyword-of argument)
  (if (%record-of? argument marker) (%record-ref argument marker 0) argument))

;; Two values: the plain arguments, and an association list of the others, the last first.
(define (%split-keywords arguments [counts? (lambda (keyword more) (pair? more))])
  (let loop ([arguments arguments] [plain '()] [keyed '()])
    (if (null? arguments)
        (values (reverse plain) keyed)
        (let ([first (car arguments)] [more (cdr arguments)])
          (if (or (%record-of? first marker) (and (keyword? first) (counts? first more)))
              (loop (cdr more) plain (cons (cons (%keyword-of first) (car more)) keyed))
              (loop more (cons first plain) keyed))))))

;; Arguments with a marker before each that has a keyword in the layout, rather than `#f`.
(define (%join-keywords layout arguments [mark (lambda (keyword) (%record marker keyword))])
  (let loop ([layout layout] [arguments arguments])
    (if (null? layout)
        '()
        (let ([more (cons (car arguments) (loop (cdr layout) (cdr arguments)))])
          (if (car layout) (cons (mark (car layout)) more) more)))))

;; The arguments for a direct procedure.
(define (arranged procedure signature arguments)
  (define parameters (cddr signature))
  (define (counts? keyword more)
    (case (car signature)
      [(racket) #f]
      [(library) (and (pair? more) (assq keyword parameters))]
      [else (or (pair? more) (keyword-alone procedure arguments keyword parameters))]))
  (define-values (plain keyed) (%split-keywords arguments counts?))
  (let check ([keyed keyed])
    (cond [(null? keyed)]
          [(assq (caar keyed) parameters) (check (cdr keyed))]
          [else (keyword-unknown procedure arguments (caar keyed) parameters)]))
  (let loop ([left parameters] [plain plain])
    (cond [(null? left)
           (cond [(cadr signature) (list plain)]
                 [(null? plain) '()]
                 [else (miscounted procedure arguments "too many arguments")])]
          [(and (not (caar left)) (pair? plain)) (cons (car plain) (loop (cdr left) (cdr plain)))]
          [(assq (caar left) keyed) => (lambda (found) (cons (cdr found) (loop (cdr left) plain)))]
          [(cdar left) (cons %left-out (loop (cdr left) plain))]
          [(caar left) (keyword-missing procedure arguments (caar left))]
          [else (miscounted procedure arguments "too few arguments")])))

(define (%takes-keywords? procedure)
  (cond [(%noted-signature procedure) #t]
        [(%record-property procedure 'signature) => (lambda (own) (not (null? (caddr own))))]
        [(%record-procedure procedure) => %takes-keywords?]
        [else #f]))

;; Like `apply`, for a procedure that takes any keywords in order to pass them on.
(define (%forward procedure arguments)
  (apply procedure (if (%takes-keywords? procedure) arguments (map %keyword-of arguments))))

;; What a call with keywords becomes in Racket.
(define (%call-with-keywords procedure layout . arguments)
  (if (or (eq? procedure apply) (%takes-keywords? procedure) (not (procedure? procedure)))
      (apply %call-with-any procedure layout arguments)
      (refuse #f procedure (%join-keywords layout arguments) "it takes no keyword arguments"
              "procedure does not accept keyword arguments" "")))

;; And elsewhere, where a procedure that takes no keywords gets them as plain arguments.
(define (%call-with-any procedure layout . arguments)
  (cond [(%takes-keywords? procedure) (apply procedure (%join-keywords layout arguments))]
        [(and (eq? procedure apply) (not (car layout)) (memq #f (cdr layout)))
         (apply-with-keywords (car arguments) (cdr layout) (cdr arguments))]
        [else (apply procedure (%join-keywords layout arguments values))]))

;; The list to spread is the last argument that has no keyword.
(define (apply-with-keywords procedure layout arguments)
  (let loop ([layout layout] [arguments arguments] [keywords '()] [before '()])
    (if (or (car layout) (memq #f (cdr layout)))
        (loop (cdr layout) (cdr arguments) (cons (car layout) keywords)
              (cons (car arguments) before))
        (let ([spread (%check-list 'apply (car arguments))])
          (apply %call-with-any procedure
                 (append (reverse keywords) (cdr layout) (make-list (length spread) #f))
                 (append (reverse before) (cdr arguments) spread))))))

;; A direct procedure that calls another procedure in the general way.
(define ((%adapter procedure signature) . given)
  (let loop ([left (cdr signature)] [given given] [layout '()] [arguments '()])
    (cond [(null? left)
           (let ([rest (if (car signature) (car given) '())])
             (apply %call-with-any procedure (append (reverse layout) (make-list (length rest) #f))
                    (append (reverse arguments) rest)))]
          [(eq? (car given) %left-out) (loop (cdr left) (cdr given) layout arguments)]
          [else (loop (cdr left) (cdr given) (cons (caar left) layout)
                      (cons (car given) arguments))])))

(define (name-of procedure) (or (object-name procedure) 'lambda))

;; `headline` and `detail` are for Racket's wording of the `complaint`.
(define (refuse miscounted? procedure arguments complaint headline detail)
  (define-values (plain keyed) (%split-keywords arguments))
  (define lines
    (append (if (null? arguments) '() '("\n  arguments...:"))
            (map %brief plain)
            (map (lambda (entry) (format "~s ~a" (car entry) (%brief (cdr entry))))
                 (sort keyed (lambda (a b) (keyword<? (car a) (car b)))))))
  (%miscalled (name-of procedure) miscounted? (format "~a: ~a" (name-of procedure) complaint)
              (format "application: ~a\n  procedure: ~a~a~a" headline
                      (name-of procedure) detail (%string-join lines "\n   "))))

(define (keyword-unknown procedure arguments keyword parameters)
  (refuse #f procedure arguments
          (format "it takes no keyword ~s, only ~s" keyword (filter-map car parameters))
          "procedure does not expect an argument with given keyword"
          (format "\n  given keyword: ~s" keyword)))

(define (keyword-alone procedure arguments keyword parameters)
  (if (assq keyword parameters)
      (%complain (name-of procedure) "the keyword ~s has no value" keyword)
      (keyword-unknown procedure arguments keyword parameters)))

(define (keyword-missing procedure arguments keyword)
  (refuse #f procedure arguments (format "it needs the keyword argument ~s" keyword)
          "required keyword argument not supplied" (format "\n  required keyword: ~s" keyword)))

(define (miscounted procedure arguments complaint)
  (let ([count (receive (plain keyed) (%split-keywords arguments) (length plain))])
    (refuse #t procedure arguments complaint
            (format "no case matching ~a non-keyword argument~a" count (if (= count 1) "" "s"))
            "")))
