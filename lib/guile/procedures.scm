;;;; The forms that programs written for Guile use to make procedures.

(provide lambda* define* define-public define-inlinable cut cute *unspecified* unspecified?)

;;; (lambda* (parameter ... #:optional optional ... #:key keyed ... #:rest rest) body ...)
;;; Guile's `lambda`. An optional or keyed parameter is `name` or `(name default)`.
;;;   ((lambda* (a #:optional (b 2) #:key c) (list a b c)) 1 #:c 3)  ; => (1 2 3)
(define-syntax (lambda* form)
  (define (translate formals section)
    (syntax-case formals ()
      [(#:rest rest) #'rest]
      [(marker . more) (keyword? (syntax-e #'marker)) (translate #'more (syntax-e #'marker))]
      [(parameter . more)
       (with-syntax ([(name default) (if (identifier? #'parameter) #'(parameter #f) #'parameter)]
                     [others (translate #'more section)])
         (case section
           [(#:optional) #'([name default] . others)]
           [(#:key)
            #`(#,(string->keyword (symbol->string (syntax-e #'name))) [name default] . others)]
           [else #'(name . others)]))]
      [rest #'rest]))
  (syntax-case form ()
    [(_ formals body ...) #`(lambda #,(translate #'formals #f) body ...)]))

;;; (define* (name parameter ...) body ...)
;;; Defines a procedure whose parameters are those of `lambda*`.
(define-syntax define*
  (syntax-rules ()
    [(_ (name . formals) body ...) (define name (lambda* formals body ...))]
    [(_ name value) (define name value)]))

;;; (define-public name value)
;;; Guile's name for a `define` that a module exports.
(define-syntax-rule (define-public target body ...) (define target body ...))

;;; (define-inlinable (name parameter ...) body ...)
;;; Guile's name for a `define` that may be inlined.
(define-syntax-rule (define-inlinable target body ...) (define target body ...))

;;; (cut procedure argument ...)
;;; The call as a procedure, with a parameter for each `<>`, and the remaining ones for `<...>`.
;;;   (map (cut - 10 <>) '(1 2))  ; => (9 8)
(define-syntax-rule (cut part ...) (gather-slots #f () () part ...))

;;; (cute procedure argument ...)
;;; Like `cut`, but evaluates the other parts once, when the procedure is made.
(define-syntax-rule (cute part ...) (gather-slots #t () () part ...))

(define-syntax gather-slots
  (syntax-rules (<> <...>)
    [(_ eager? slots call) (lambda slots call)]
    [(_ eager? (slot ...) (part ...) <...>) (lambda (slot ... . rest) (apply part ... rest))]
    [(_ eager? (slot ...) (part ...) <> . more)
     (gather-slots eager? (slot ... new) (part ... new) . more)]
    [(_ #f slots (part ...) next . more) (gather-slots #f slots (part ... next) . more)]
    [(_ #t slots (part ...) next . more)
     (let ([value next]) (gather-slots #t slots (part ... value) . more))]))

;;; *unspecified*
;;; Guile's name for the void value.
(define *unspecified* (void))

;;; (unspecified? value)
;;; Guile's name for `void?`.
(define unspecified? void?)
