;;;; The derived forms that bind variables, loop, and deal with several values.

#lang sfcc/base
(require sfcc/primitives)
(provide let* do begin0 local and-let* named-lambda let-values let*-values letrec-values
         define-values set!-values receive)

;;; (let* ([variable value] ...) body ...)
;;; Binds the variables one after another, so that each value sees those before it.
;;;   (let* ([a 1] [b (+ a 1)]) b)  ; => 2
(define-syntax let*
  (syntax-rules ()
    [(_ () body ...) (let () body ...)]
    [(_ (binding) body ...) (let (binding) body ...)]
    [(_ (binding more ...) body ...) (let (binding) (let* (more ...) body ...))]))

;;; (do ([variable start [step]] ...) (test result ...) command ...)
;;; Runs the commands and steps the variables until the test holds.
;;;   (do ([i 0 (+ i 1)] [sum 0 (+ sum i)]) ((= i 4) sum))  ; => 6
(define-syntax do
  (syntax-rules ()
    [(_ ([variable start step ...] ...) (test result ...) command ...)
     (let loop ([variable start] ...)
       (if test
           (begin result ...)
           (let () command ... (loop (stepped variable step ...) ...))))]
    [(_ (binding ...) ending . _) (blame-do-part ending binding ...)]))

(define-syntax blame-do-part
  (syntax-rules ()
    [(_ ending [variable start step ...] . more) (blame-do-part ending . more)]
    [(_ ending binding . _)
     (%blame binding "expected a variable of `do` with its start and step, in brackets"
             "each variable has its own brackets, as in (do ([i 0 (+ i 1)]) ((= i 9)) ...)")]
    [(_ ending)
     (%blame ending "expected the test of `do` and its results, in brackets"
             "write it as (do ([i 0 (+ i 1)]) ((= i 9) result ...) command ...)")]))

(define-syntax stepped
  (syntax-rules ()
    [(_ variable) variable]
    [(_ variable step) step]
    [(_ variable . _) (syntax-error "`do` takes one step for the variable" variable)]))

;;; (begin0 first rest ...)
;;; Evaluates the forms in order, and gives the values of the first.
;;;   (begin0 1 2)  ; => 1
(define-syntax-rule (begin0 first rest ...)
  ;; Several values travel as one, so a variable can hold them.
  (let ([results (begin first)]) rest ... results))

;;; (local (definition ...) body ...)
;;; Evaluates the body with the definitions in scope.
(define-syntax-rule (local (definition ...) body ...)
  (let () definition ... (let () body ...)))

;;; (and-let* ([variable test] ...) body ...)
;;; Like `let*`, but gives `#f` as soon as a value is `#f`. A clause may be just `[test]`.
;;;   (and-let* ([found (assv 1 '((1 . 2)))] [(even? (cdr found))]) 'yes)  ; => yes
(define-syntax and-let*
  (syntax-rules ()
    [(_ ()) #t]
    [(_ () body ...) (let () body ...)]
    [(_ ([variable test])) test]
    [(_ ([test])) test]
    [(_ (test)) test]
    [(_ ([variable test] . more) . body)
     (let ([variable test]) (and variable (and-let* more . body)))]
    [(_ ([test] . more) . body) (and test (and-let* more . body))]
    [(_ (test . more) . body) (and test (and-let* more . body))]))

;;; (named-lambda (name parameter ...) body ...)
;;; A procedure that prints with this name.
(define-syntax-rule (named-lambda (name . formals) body ...)
  (let ([name (lambda formals body ...)]) name))

;;; (receive (variable ...) expression body ...)
;;; Binds the values of the expression.
;;;   (receive (a . rest) (values 1 2 3) rest)  ; => (2 3)
(define-syntax-rule (receive formals expression body ...)
  (call-with-values (lambda () expression) (lambda formals body ...)))

;;; (let*-values ([(variable ...) expression] ...) body ...)
;;; Binds the values of each expression in turn.
(define-syntax let*-values
  (syntax-rules ()
    [(_ () body ...) (let () body ...)]
    [(_ ([formals expression] . more) body ...)
     (receive formals expression (let*-values more body ...))]))

;;; (let-values ([(variable ...) expression] ...) body ...)
;;; Binds the values of all the expressions at once.
;;;   (let-values ([(q r) (floor/ 7 2)]) (list q r))  ; => (3 1)
(define-syntax let-values
  (syntax-rules ()
    [(_ ([formals expression]) body ...) (receive formals expression body ...)]
    [(_ ([formals expression] ...) body ...)
     (evaluate-first ([formals expression] ...) () body ...)]))

(define-syntax evaluate-first
  (syntax-rules ()
    [(_ () evaluated body ...) (let*-values evaluated body ...)]
    [(_ ([formals expression] . more) (evaluated ...) body ...)
     (let ([results (begin expression)])
       (evaluate-first more (evaluated ... [formals results]) body ...))]))

;;; (letrec-values ([(variable ...) expression] ...) body ...)
;;; Binds the values of the expressions, which can name the variables.
(define-syntax-rule (letrec-values ([formals expression] ...) body ...)
  (local ((define-values formals expression) ...) body ...))

;;; (define-values (variable ...) expression)
;;; Defines a variable for each value. One after a dot takes the remaining values as a list.
;;;   (let () (define-values (a . rest) (values 1 2 3)) rest)  ; => (2 3)
(define-syntax define-values
  (syntax-rules (lambda)
    [(_ (variable) (lambda . parts)) (define variable (lambda . parts))]
    [(_ (variable ... . rest) expression)
     (begin (define all (receive (variable ... . rest) expression
                          (list* variable ... (remainder-of rest))))
            (for-each-value define all variable ... . rest))]))

;;; (set!-values (variable ...) expression)
;;; Assigns a value to each variable.
(define-syntax-rule (set!-values (variable ...) expression)
  (let ([all (receive (variable ...) expression (list variable ...))])
    (for-each-value set! all variable ...)
    (void)))

(define-syntax remainder-of
  (syntax-rules ()
    [(_ ()) '()]
    [(_ rest) rest]))

(define-syntax for-each-value
  (syntax-rules ()
    [(_ bind all) (begin)]
    [(_ bind all variable . more)
     (begin (bind variable (car all)) (for-each-value bind (cdr all) . more))]
    [(_ bind all . rest) (bind rest all)]))
