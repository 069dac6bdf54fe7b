;;;; SRFI 42's eager comprehensions. A qualifier is a generator, whose values are a sequence for
;;;; `for`, or one of `(if test)`, `(not test)`, `(and test ...)`, `(or test ...)`,
;;;; `(begin form ...)` and `(nested qualifier ...)`.

#lang sfcc/base
(require sfcc/control/exits sfcc/data/lists srfi/private/1-lists srfi/private/13-parts
         racket/private/for racket/private/sequence-operations racket/private/sequences)
(provide do-ec fold-ec fold3-ec list-ec append-ec string-ec string-append-ec vector-ec
         vector-of-length-ec sum-ec product-ec min-ec max-ec first-ec last-ec any?-ec every?-ec)

(define (any-sequence first . more)
  (cond [(real? first) (apply in-range first more)]
        [(char? first) (apply char-range first more)]
        [(input-port? first) (apply port-sequence first more)]
        [else (apply sequence-append first more)]))

(define (char-range low high)
  (map integer->char (inclusive-range (char->integer low) (char->integer high))))

(define (port-sequence port [reader read]) (in-port reader port))

(define (real-range . bounds)
  (let* ([bounds (if (any inexact? bounds) (map inexact bounds) bounds)]
         [start (if (pair? (cdr bounds)) (car bounds) (- (car bounds) (car bounds)))]
         [end (if (pair? (cdr bounds)) (cadr bounds) (car bounds))]
         [step (if (= (length bounds) 3) (caddr bounds) 1)])
    (iota (max 0 (exact-ceiling (/ (- end start) step))) start step)))

;; The clauses of `for` that the generator stands for.
(define (clauses-of generator)
  (define (simple kind variable arguments)
    (case (syntax-e kind)
      [(:range) #`[#,variable (in-range . #,arguments)]]
      [(:real-range) #`[#,variable (real-range . #,arguments)]]
      [(:integers) #`[#,variable (in-naturals)]]
      [(:let) #`[#,variable (in-value . #,arguments)]]
      [(: :list :string :vector :char-range :port) #`[#,variable (any-sequence . #,arguments)]]
      [else (raise-syntax-error #f "expected a generator or another qualifier" generator)]))
  (syntax-case generator ()
    [(kind . inner)
     (eq? (syntax-e #'kind) ':parallel)
     (append-map clauses-of (syntax->list #'inner))]
    [(kind inner test)
     (eq? (syntax-e #'kind) ':while)
     (append (clauses-of #'inner) (list #:break #'(not test)))]
    [(kind inner test)
     (eq? (syntax-e #'kind) ':until)
     (append (clauses-of #'inner) (list #:final #'test))]
    [(kind variable (word counter) . arguments)
     (eq? (syntax-e #'word) 'index)
     (list (simple #'kind #'variable #'arguments) #'[counter (in-naturals)])]
    [(kind variable . arguments) (list (simple #'kind #'variable #'arguments))]))

;;; (do-ec qualifier ... command)
;;; Runs the command for each binding that the qualifiers give. The generators are `:`, `:list`,
;;; `:string`, `:vector`, `:range`, `:real-range`, `:char-range`, `:integers`, `:port`, `:let`,
;;; `:parallel`, `:while`, `:until` and the short form of `:do`.
(define-syntax (do-ec form)
  (syntax-case form ()
    [(_ command) #'(begin command (void))]
    [(_ (kind . operands) . more)
     (case (syntax-e #'kind)
       [(if) #'(when (and . operands) (do-ec . more))]
       [(not and or) #'(when (kind . operands) (do-ec . more))]
       [(begin) #'(begin (begin . operands) (do-ec . more))]
       [(nested) #`(do-ec #,@#'operands . more)]
       [(:do) (with-syntax ([(bindings test steps) #'operands])
                #'(let loop bindings (when test (do-ec . more) (loop . steps))))]
       [else #`(for #,(clauses-of #'(kind . operands)) (do-ec . more))])]))

;;; (fold-ec start qualifier ... expression combine)
;;; Like `fold`, on the values of the expression.
(define-syntax-rule (fold-ec start qualifier ... expression combine)
  (let ([result start])
    (do-ec qualifier ... (set! result (combine expression result)))
    result))

;;; (fold3-ec default qualifier ... expression first combine)
;;; Like `fold-ec`, starting from `first` of the first value, or else giving the default.
(define-syntax-rule (fold3-ec default qualifier ... expression first combine)
  (let ([all (list-ec qualifier ... expression)])
    (if (null? all) default (fold combine (first (car all)) (cdr all)))))

;;; (list-ec qualifier ... expression)
;;; A list of the values of the expression.
;;;   (list-ec (:range i 5) (if (odd? i)) (* i i))  ; => (1 9)
(define-syntax-rule (list-ec part ...) (reverse (fold-ec '() part ... cons)))

;;; (append-ec qualifier ... expression)
;;; The lists that the expression gives, appended.
(define-syntax-rule (append-ec part ...) (concatenate (list-ec part ...)))

;;; (string-ec qualifier ... expression)
;;; A string of the characters that the expression gives.
(define-syntax-rule (string-ec part ...) (list->string (list-ec part ...)))

;;; (string-append-ec qualifier ... expression)
;;; The strings that the expression gives, appended.
(define-syntax-rule (string-append-ec part ...) (string-concatenate (list-ec part ...)))

;;; (vector-ec qualifier ... expression)
;;; A vector of the values of the expression.
(define-syntax-rule (vector-ec part ...) (list->vector (list-ec part ...)))

;;; (vector-of-length-ec length qualifier ... expression)
;;; Like `vector-ec`, where the number of values is known.
(define-syntax-rule (vector-of-length-ec length part ...)
  (vector-copy (vector-ec part ...) 0 length))

;;; (sum-ec qualifier ... expression)
;;; The sum of the values of the expression.
(define-syntax-rule (sum-ec part ...) (fold-ec 0 part ... +))

;;; (product-ec qualifier ... expression)
;;; The product of the values of the expression.
(define-syntax-rule (product-ec part ...) (fold-ec 1 part ... *))

;;; (min-ec qualifier ... expression)
;;; The least value of the expression.
(define-syntax-rule (min-ec part ...) (apply min (list-ec part ...)))

;;; (max-ec qualifier ... expression)
;;; The greatest value of the expression.
(define-syntax-rule (max-ec part ...) (apply max (list-ec part ...)))

;;; (first-ec default qualifier ... expression)
;;; The first value of the expression, or else the default.
(define-syntax-rule (first-ec default qualifier ... expression)
  (label found (do-ec qualifier ... (found expression)) default))

;;; (last-ec default qualifier ... expression)
;;; The last value of the expression, or else the default.
(define-syntax-rule (last-ec default part ...) (fold-ec default part ... (lambda (value _) value)))

;;; (any?-ec qualifier ... test)
;;; Whether the test holds for some binding.
(define-syntax-rule (any?-ec qualifier ... test) (first-ec #f qualifier ... (if test) #t))

;;; (every?-ec qualifier ... test)
;;; Whether the test holds for every binding.
(define-syntax-rule (every?-ec qualifier ... test) (first-ec #t qualifier ... (not test) #f))
