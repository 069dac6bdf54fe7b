;;;; Fluids. Each is the key of a mark that holds a cell, so a continuation carries the bindings
;;;; made inside it and takes the others from where it is resumed.

#lang sfcc/base
(require sfcc/primitives sfcc/control/guards sfcc/data/procedures sfcc/data/search)
(provide make-parameter parameterize parameterize* make-fluid fluid? fluid-ref fluid-set!
         with-fluids define-fluid fluid-let (internal-out %view-of-parameter))

;;; (make-parameter value [converter] [name])
;;; A parameter: `(p)` gives its value and `(p v)` sets it. Every value goes through the converter,
;;; but for the first in `#lang racket`.
;;;   (let ([p (make-parameter 1 -)]) (list (p) (parameterize ([p 2]) (p))))  ; => (-1 -2)
(define (make-parameter value [converter #f] [name #f])
  (%make-parameter (if converter (converter value) value) converter name))

(define call-view
  (case-lambda [(view) ((view-show view) ((view-parameter view)))]
               [(view value) ((view-parameter view) value)]))

;; It sets and binds the parameter, and gives what `show` makes of its value.
(define-record-type (parameter-view #:procedure call-view) (%view-of-parameter parameter show) view?
  [parameter view-parameter]
  [show view-show])

(define (viewed value)
  (if (view? value) (view-parameter value) (%wrong-type 'parameterize "a parameter" value)))

(define (new-cell parameter value)
  (let ([converter (%parameter-converter parameter)])
    (box (if converter (converter value) value))))

;;; (parameterize ([parameter value] ...) body ...)
;;; Evaluates the body, in tail position, with new values for the parameters.
;;;   (let ([p (make-parameter 1)]) (parameterize ([p 2]) (p)))  ; => 2
(define-syntax-rule (parameterize ([parameter value] ...) body ...)
  (bind-cells ([parameter value] ...) () (let () body ...)))

;; Every value is evaluated and converted before any mark is set.
(define-syntax bind-cells
  (syntax-rules ()
    [(_ ([parameter value] . more) (ready ...) body)
     (let* ([key parameter] [key (if (parameter? key) key (viewed key))] [given value])
       (bind-cells more (ready ... [key cell given]) body))]
    [(_ () ([key cell given] ...) body)
     (let ([cell (new-cell key given)] ...) (with-marks ([key cell] ...) body))]))

(define-syntax with-marks
  (syntax-rules ()
    [(_ () body) body]
    [(_ ([key cell] . more) body) (with-continuation-mark key cell (with-marks more body))]))

;;; (parameterize* ([parameter value] ...) body ...)
;;; Like `parameterize`, binding one parameter after another.
;;;   (let ([p (make-parameter 1)]) (parameterize* ([p 2] [p (+ (p) 1)]) (p)))  ; => 3
(define-syntax parameterize*
  (syntax-rules ()
    [(_ () body ...) (let () body ...)]
    [(_ (binding . more) body ...) (parameterize (binding) (parameterize* more body ...))]))

;;; (make-fluid [value])
;;; Guile's name for a parameter.
;;;   (fluid-ref (make-fluid 1))  ; => 1
(define (make-fluid [value #f]) (make-parameter value))

;;; (fluid? value)
;;; Guile's name for `parameter?`.
(define fluid? parameter?)

;;; (fluid-ref fluid)
;;; The value of a fluid in the current continuation.
;;;   (let ([f (make-fluid 1)]) (with-fluids ([f 2]) (fluid-ref f)))  ; => 2
(define (fluid-ref fluid)
  (if (parameter? fluid) (fluid) (%wrong-type 'fluid-ref "a fluid" fluid)))

;;; (fluid-set! fluid value)
;;; Changes the current binding of a fluid.
;;;   (let ([f (make-fluid 1)]) (with-fluids ([f 2]) (fluid-set! f 3)) (fluid-ref f))  ; => 1
(define (fluid-set! fluid value)
  (if (parameter? fluid) (fluid value) (%wrong-type 'fluid-set! "a fluid" fluid)))

;;; (with-fluids ([fluid value] ...) body ...)
;;; Guile's name for `parameterize`.
;;;   (let ([f (make-fluid 1)]) (with-fluids ([f 2]) (f)))  ; => 2
(define-syntax-rule (with-fluids ([fluid value] ...) body ...)
  (parameterize ([fluid value] ...) body ...))

;; The transformer for a name that `define-fluid` binds. It holds the parameter's own name.
(define-record-type (fluid-variable #:procedure expand-fluid-variable)
  (make-fluid-variable parameter) fluid-variable?
  [parameter fluid-variable-parameter])

(define (expand-fluid-variable variable form)
  (with-syntax ([parameter (fluid-variable-parameter variable)])
    (syntax-case form (set!)
      [(set! _ value) #'(parameter value)]
      [(_ . arguments) #'((parameter) . arguments)]
      [_ #'(parameter)])))

;;; (define-fluid name value)
;;; Defines a variable that `fluid-let` rebinds by a mark.
;;;   (let () (define-fluid x 1) (define (get) x) (fluid-let ([x 2]) (get)))  ; => 2
(define-syntax-rule (define-fluid name value)
  (begin (define parameter (make-parameter value #f 'name))
         (define-syntax name (make-set!-transformer (make-fluid-variable #'parameter)))))

;;; (fluid-let ([variable value] ...) body ...)
;;; Gives the variables new values while control is in the body. One from `define-fluid` is
;;; rebound by a mark, and any other is swapped on every entry and exit.
;;;   (let* ([x 1] [get (lambda () x)]) (list (fluid-let ([x 2]) (get)) x))  ; => (2 1)
(define-syntax (fluid-let form)
  (define (rebind variable new body)
    (let ([meaning (%set!-procedure (syntax-local-value variable (lambda () #f)))])
      (if (fluid-variable? meaning)
          #`(parameterize ([#,(fluid-variable-parameter meaning) #,new]) #,body)
          #`(swapping #,variable #,new #,body))))
  (syntax-case form ()
    [(_ ([variable value] ...) body ...)
     (andmap identifier? (syntax->list #'(variable ...)))
     (with-syntax ([(new ...) (generate-temporaries #'(variable ...))])
       #`(let ([new value] ...)
           #,(foldr rebind #'(let () body ...)
                    (syntax->list #'(variable ...)) (syntax->list #'(new ...)))))]
    [(_ ([variable _] ...) _ ...)
     (raise-syntax-error #f "expected a variable" form
                         (findf (negate identifier?) (syntax->list #'(variable ...))))]))

(define-syntax-rule (swapping variable other body)
  (let ([swap! (lambda () (let ([held variable]) (set! variable other) (set! other held)))])
    (dynamic-wind swap! (lambda () body) swap!)))
