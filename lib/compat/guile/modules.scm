;;;; The forms that make a file a module of Guile, and its ways to reach the top level.

#lang sfcc/base
(require sfcc/control/errors sfcc/control/exceptions sfcc/data/port-contents sfcc/data/procedures
         srfi/private/26-cut)
(provide define-module export re-export define-public define-once eval-when defined? primitive-eval
         primitive-load eval-string current-filename add-to-load-path require-extension)

;;; (define-module (name ...) #:use-module library #:export (name ...))
;;; Says what a file imports and provides. Each option may come any number of times.
(define-syntax (define-module form)
  (define (translate options)
    (syntax-case options ()
      [() '()]
      [(option value . more)
       (case (syntax-e #'option)
         [(#:use-module) (cons #'(use-modules value) (translate #'more))]
         [(#:autoload) (cons #'(use-modules value) (translate (stx-cdr #'more)))]
         [(#:export #:export-syntax #:re-export #:replace)
          (cons #'(export . value) (translate #'more))]
         [(#:declarative? #:version #:duplicates) (translate #'more)]
         [else (raise-syntax-error #f "expected #:use-module or #:export" form #'option)])]))
  (syntax-case form ()
    [(head name . options)
     #`(begin (use-modules #,(datum->syntax #'head '(guile))) #,@(translate #'options))]))

;;; (require-extension (srfi number ...) ...)
;;; SRFI 55's way to import. A clause may also be a name such as `srfi-1`, as in Chicken.
(define-syntax (require-extension form)
  (define (libraries clause)
    (syntax-case clause ()
      [(collection name ...) (map (cut list #'collection <>) (syntax->list #'(name ...)))]
      [_ (list (list 'srfi clause))]))
  (syntax-case form ()
    [(head clause ...)
     #`(import #,@(map (cut datum->syntax #'head <> form)
                       (append-map libraries (syntax->list #'(clause ...)))))]))

;;; (export name ...)
;;; Guile's name for `provide`.
(define-syntax-rule (export name ...) (provide name ...))

;;; (re-export name ...)
;;; The same as `export`.
(define-syntax-rule (re-export name ...) (provide name ...))

;;; (define-once name value)
;;; Defines a name, but keeps the value that it already has, if any.
(define-syntax-rule (define-once name value)
  (define name ((try (const name) (catch _ (lambda () value))))))

;;; (define-public name value)
;;; Defines a name and provides it.
(define-syntax define-public
  (syntax-rules ()
    [(_ (target . formals) body ...) (define-public target (lambda formals body ...))]
    [(_ name value) (begin (define name value) (provide name))]))

;;; (eval-when (situation ...) form ...)
;;; The same as `begin`. A transformer can use any earlier definition, so situations do not matter.
(define-syntax-rule (eval-when situations form ...) (begin form ...))

;;; (defined? symbol [environment])
;;; Whether the name has a meaning at the top level.
;;;   (list (defined? 'car) (defined? 'no-such-name))  ; => (#t #f)
(define (defined? name [environment (interaction-environment)])
  (try (eval name environment) #t (catch (exn:fail? e) (exn:fail:syntax? e))))

;;; (primitive-eval datum)
;;; Guile's name for `eval`.
(define primitive-eval eval)

;;; (primitive-load file)
;;; Guile's name for `load`.
(define primitive-load load)

;;; (eval-string string [environment])
;;; Evaluates the forms in the string, and gives the values of the last.
;;;   (eval-string "(+ 1 2)")  ; => 3
(define (eval-string string [environment (current-namespace)])
  (fold (lambda (form _) (eval form environment))
        (void)
        (port->list read (open-input-string string))))

;;; (current-filename)
;;; The name of the file in which this is written.
(define-syntax (current-filename form)
  (syntax-case form ()
    [(_) #`(quote #,(syntax-source form))]))

;;; (add-to-load-path folder)
;;; Does nothing. Scripts use it to find the modules beside them, which are found anyway. Any other
;;; folder must be given with `-I`.
(define-syntax-rule (add-to-load-path folder) (begin))
