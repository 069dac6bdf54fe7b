;;;; Generic interfaces, whose methods a struct gives with `#:methods`.

#lang sfcc/base
(require sfcc/primitives sfcc/base/formals sfcc/control/raising sfcc/data/lists sfcc/data/procedures
         sfcc/data/search racket/private/match racket/private/stream
         racket/private/struct-properties racket/private/syntax-parse/forms)
(provide define-generics gen:custom-write gen:stream (internal-out %methods-code))

;; What the name of an interface is bound to. A struct's value for the `property` is what `pack`
;; makes of its methods, with `#f` for each that it lacks. All the parts are syntax.
(define-record-type interface (make-interface property pack methods) interface?
  [property interface-property]
  [pack interface-pack]
  [methods interface-methods])

;; Two values: the code for the property of `#:methods name definitions`, and for its value.
(define (%methods-code name definitions)
  (match (syntax-local-value name (const #f))
    [(interface property pack methods)
     (values property (packed-code pack methods name definitions))]
    [_ (raise-syntax-error 'struct
                           (if (memq (syntax-e name) '(gen:equal+hash gen:dict gen:set))
                               "this interface is not supported"
                               "expected the name of a generic interface")
                           name)]))

;; The definitions hide the generic `methods`, which `define/generic` can still reach.
(define (packed-code pack methods context definitions)
  (define (generic-binding definition)
    (syntax-case definition ()
      [(head local method)
       (eq? (syntax-e #'head) 'define/generic)
       #'[local (%with-any-keywords (local) (lambda arguments (%forward method arguments)))]]
      [_ #f]))
  (with-syntax ([(method ...) (map (lambda (it) (datum->syntax context (syntax-e it))) methods)])
    #`(let (#,@(filter-map generic-binding (syntax->list definitions)) [method #f] ...)
        #,@(filter-not generic-binding (syntax->list definitions))
        (#,pack method ...))))

;;; gen:custom-write
;;; The interface of structs that print themselves, by the method `write-proc`.
(define-syntax gen:custom-write
  (make-interface #'prop:custom-write #'values (list #'write-proc)))

;;; gen:stream
;;; The interface of structs that are streams, by `stream-empty?`, `stream-first` and `stream-rest`.
(define-syntax gen:stream
  (make-interface #'prop:stream #'vector (list #'stream-empty? #'stream-first #'stream-rest)))

;;; (define-generics name option ... (method parameter ...) ...)
;;; Defines the interface `gen:name`, the predicate `name?`, and each method, which is that of its
;;; parameter called `name`. The options are `#:defaults ([test definition ...] ...)`, for values
;;; that are not structs, and `#:fallbacks [definition ...]`, for the methods that one lacks.
;;;   (let () (define-generics shape (area shape))
;;;     (struct square (side) #:methods gen:shape [(define (area s) (sqr (square-side s)))])
;;;     (area (square 3)))  ; => 9
(define-syntax (define-generics form)
  (syntax-parse form
    [(_ name:id (~alt (~seq (~or* #:defaults #:fast-defaults) ([test . definitions] ...))
                      (~optional (~seq #:fallbacks fallbacks) #:defaults ([fallbacks #'()]))
                      (method:id . formals))
        ...)
     (define methods (syntax->list #'(method ...)))
     (define (packed definitions) (packed-code #'vector methods #'name definitions))
     (define (position formals)
       (or (index-where (syntax-prefix formals)
                        (lambda (it) (and (identifier? it) (bound-identifier=? it #'name))))
           (raise-syntax-error #f "a method needs a parameter with the interface's name" form
                               formals)))
     (with-syntax ([(index ...) (iota (length methods))]
                   [(position ...) (stx-map position #'(formals ...))]
                   [(default ...) (stx-map packed #'(definitions ... ...))]
                   [(applies? ...) #'(test ... ...)])
       #`(begin
           (define-values (property has-property? property-value) (make-struct-type-property 'name))
           (define-syntax #,(format-id #'name "gen:~a" #'name)
             (make-interface #'property #'vector (list #'method ...)))
           (define defaults (delay (list (cons applies? default) ...)))
           (define last-resort (delay #,(packed #'fallbacks)))
           (define (methods-of value)
             (cond [(has-property? value) (property-value value)]
                   [(assf (lambda (holds?) (holds? value)) (force defaults)) => cdr]
                   [else #f]))
           (define (#,(format-id #'name "~a?" #'name) value) (and (methods-of value) #t))
           (define method
             (%with-any-keywords (method)
               (lambda arguments
                 (dispatch 'method 'name methods-of last-resort index position arguments))))
           ...))]))

;; The elements of a list form that may have a dot in it.
(define (syntax-prefix form)
  (if (stx-pair? form) (cons (stx-car form) (syntax-prefix (stx-cdr form))) '()))

(define (dispatch who name methods-of last-resort index position arguments)
  (unless (< position (length arguments))
    (apply raise-arity-error who (arity-at-least (+ position 1)) arguments))
  (let* ([self (list-ref arguments position)]
         [methods (or (methods-of self) (not-an-instance who name position arguments))])
    (%forward (or (vector-ref methods index)
                  (vector-ref (force last-resort) index)
                  (%raise-exn 'exn:fail:unsupported (format "~a: not implemented for ~e" who self)))
              arguments)))

(define (not-an-instance who name position arguments)
  (%complain who "contract violation:\n  expected: ~a?\n  given: ~e\n  argument position: ~a~a"
             name (list-ref arguments position) (+ position 1)
             (case position [(0) "st"] [(1) "nd"] [(2) "rd"] [else "th"])))
