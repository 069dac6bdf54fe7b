;;;; What arguments a procedure takes, and procedures that are made to take others.

#lang sfcc/base
(require sfcc/primitives sfcc/base/formals sfcc/control/raising sfcc/data/checks sfcc/data/lists
         sfcc/data/procedures sfcc/data/sort)
(provide procedure-arity procedure-arity-includes? procedure-keywords arity-at-least arity-at-least?
         arity-at-least-value keyword-apply make-keyword-procedure procedure-rename
         procedure-reduce-arity make-arity-at-least procedure-arity? normalize-arity arity=?
         arity-includes? (internal-out %disguised %make-keyword-procedure))

;;; (arity-at-least value)
;;; The arity of a procedure that takes any number of arguments from some least number up.
(define (arity-at-least value) (%record at-least (%check-count 'arity-at-least value)))

;;; (make-arity-at-least value)
;;; The same as `arity-at-least`.
(define make-arity-at-least arity-at-least)

;;; (arity-at-least? value)
;;; Whether `arity-at-least` made the value.
(define (arity-at-least? value) (%record-of? value at-least))

;;; (arity-at-least-value arity)
;;; The least number of arguments.
(define (arity-at-least-value arity) (%record-ref arity at-least 0))

(define at-least (%make-record-type 'arity-at-least #f '(value) 'transparent '()))

;; A procedure that stands for another, and says for itself what it takes.
(define (%disguised procedure name ranges required accepted)
  (%record (%make-record-type (or name 'procedure) #f '(procedure) 'opaque
                              `((procedure . 0) (signature ,ranges ,required ,accepted)))
           procedure))

;; Three values: pairs of the fewest plain arguments and the most or `#f`; the keywords that it
;; needs; and those that it takes, or `#f` for all.
(define (signature-of procedure)
  (cond [(%record-property procedure 'signature) => (lambda (own) (apply values own))]
        [(%noted-signature procedure) => noted-signature]
        [else (values (%procedure-arities procedure) '() '())]))

(define (noted-signature noted)
  (define (keywords parameters) (sort (filter-map car parameters) keyword<?))
  (if (eq? (car noted) 'any)
      (values `((,(length (cdr noted)) . #f)) '() #f)
      (let* ([all (cddr noted)] [needed (filter-not cdr all)])
        (values (list (cons (count (negate car) needed)
                            (and (not (cadr noted)) (count (negate car) all))))
                (keywords needed)
                (keywords all)))))

(define (ranges-of procedure) (receive (ranges . _) (signature-of procedure) ranges))

(define (within? ranges count)
  (ormap (lambda (range) (<= (car range) count (or (cdr range) count))) ranges))

;;; (procedure-arity procedure)
;;; How many plain arguments it takes: a number, an `arity-at-least`, or a list of them.
;;;   (procedure-arity (lambda (a [b 1]) a))  ; => (1 2)
(define (procedure-arity procedure) (ranges->arity (ranges-of procedure)))

(define (ranges->arity ranges)
  (let* ([open (filter-map (lambda (range) (and (not (cdr range)) (car range))) ranges)]
         [end (if (null? open)
                  (+ 1 (apply max 0 (map cdr ranges)))
                  (let lower ([least (apply min open)])
                    (if (and (> least 0) (within? ranges (- least 1))) (lower (- least 1)) least)))]
         [all (append (filter (lambda (count) (within? ranges count)) (iota end))
                      (if (null? open) '() (list (arity-at-least end))))])
    (if (= (length all) 1) (car all) all)))

(define (arity->ranges who arity)
  (%check who procedure-arity? "procedure-arity?" arity)
  (map (lambda (it) (if (arity-at-least? it) (cons (arity-at-least-value it) #f) (cons it it)))
       (if (list? arity) arity (list arity))))

;;; (procedure-arity? value)
;;; Whether the value is a count, an `arity-at-least`, or a list of them.
(define (procedure-arity? value)
  (andmap (disjoin exact-nonnegative-integer? arity-at-least?)
          (if (list? value) value (list value))))

;;; (normalize-arity arity)
;;; The arity as `procedure-arity` would give it.
;;;   (normalize-arity '(2 1 2))  ; => (1 2)
(define (normalize-arity arity) (ranges->arity (arity->ranges 'normalize-arity arity)))

;;; (arity=? a b)
;;; Whether the arities allow the same numbers of arguments.
(define (arity=? a b) (equal? (normalize-arity a) (normalize-arity b)))

;;; (arity-includes? a b)
;;; Whether `a` allows every number of arguments that `b` does.
(define (arity-includes? a b) (arity=? a (flatten (list a b))))

;;; (procedure-arity-includes? procedure count [keywords?])
;;; Whether it takes that many arguments. One that needs a keyword counts only with `keywords?`.
(define (procedure-arity-includes? procedure count [keywords? #f])
  (receive (ranges required _) (signature-of procedure)
    (and (or keywords? (null? required)) (within? ranges count))))

;;; (procedure-keywords procedure)
;;; Two values: the keywords that it needs, and all that it takes or `#f` for any.
;;;   (receive all (procedure-keywords (lambda (#:a a #:b [b 1]) a)) all)  ; => ((#:a) (#:a #:b))
(define (procedure-keywords procedure)
  (receive (_ required accepted) (signature-of procedure) (values required accepted)))

;;; (keyword-apply procedure keywords values argument ... arguments)
;;; Like `apply`, also passing each keyword with its value.
;;;   (keyword-apply (lambda (a #:b b) (list a b)) '(#:b) '(2) '(1))  ; => (1 2)
(define keyword-apply
  (%with-any-keywords (keyword-apply procedure keywords values arguments)
    (lambda (procedure . arguments)
      (receive (plain keyed) (%split-keywords arguments (const #f))
        (when (< (length plain) 3)
          (apply raise-arity-error 'keyword-apply (arity-at-least 4) plain))
        (let ([keywords (append (car plain) (map car keyed))] [others (apply list* (cddr plain))])
          (apply %call-with-any procedure (append (map (const #f) others) keywords)
                 (append others (cadr plain) (map cdr keyed))))))))

;;; (make-keyword-procedure procedure [plain-procedure])
;;; A procedure that takes any keywords, and calls `(procedure keywords values argument ...)`.
;;;   ((make-keyword-procedure list) 1 #:b 2)  ; => ((#:b) (2) 1)
(define (make-keyword-procedure procedure [plain-procedure #f])
  (%make-keyword-procedure procedure plain-procedure (lambda (keyword more) (pair? more))))

(define (%make-keyword-procedure procedure plain-procedure counts?)
  (define (fewer count) (and count (max 0 (- count 2))))
  (%disguised (lambda arguments
                (let*-values ([(plain keyed) (%split-keywords arguments counts?)]
                              [(keyed) (sort keyed keyword<? #:key car)])
                  (if (and plain-procedure (null? keyed))
                      (apply plain-procedure plain)
                      (apply procedure (map car keyed) (map cdr keyed) plain))))
              (object-name (or plain-procedure procedure))
              (map (lambda (range) (cons (fewer (car range)) (fewer (cdr range))))
                   (ranges-of procedure))
              '()
              #f))

;;; (procedure-rename procedure name)
;;; The procedure, with another name.
;;;   (object-name (procedure-rename car 'head))  ; => head
(define (procedure-rename procedure name)
  (%check 'procedure-rename symbol? "a symbol" name)
  (receive signature (signature-of procedure) (apply %disguised procedure name signature)))

;;; (procedure-reduce-arity procedure arity [name])
;;; The procedure, taking only the numbers of arguments that `arity` gives.
;;;   (procedure-arity (procedure-reduce-arity + 2))  ; => 2
(define (procedure-reduce-arity procedure arity [name (object-name procedure)])
  (let ([ranges (arity->ranges 'procedure-reduce-arity arity)])
    (%disguised (lambda arguments
                  (if (within? ranges (length arguments))
                      (apply procedure arguments)
                      (apply raise-arity-error (or name 'procedure) arity arguments)))
                name ranges '() '())))
