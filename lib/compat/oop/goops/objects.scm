;;;; The objects of GOOPS, and their slots.

#lang sfcc/base
(require sfcc/primitives sfcc/data/checks sfcc/data/procedures sfcc/data/search sfcc/data/tables
         compat/guile/procedures compat/oop/goops/built-in-classes compat/oop/goops/classes
         compat/oop/goops/generics)
(provide make initialize slot-ref slot-set! slot-bound? slot-exists? shallow-clone
         (internal-out %object? %instance-class %make-slot))

(define-record-type (instance #:properties (%printing write-instance)) (new-instance class fields)
  %object?
  [class %instance-class]
  ;; A table of the slots that have values.
  [fields instance-fields])

(define (write-instance object port mode)
  (cond [(or (and (not mode) (%printer-of 'display object port)) (%printer-of 'write object port))
         => (lambda (printer) (printer object port))]
        [else (fprintf port "#<~a>" (class-name (class-of object)))]))

;; A class's own slot hides an inherited one of the same name.
(define (slots-of class)
  (delete-duplicates (append-map %class-own-slots (class-precedence-list class))
                     (lambda (a b) (eq? (car a) (car b)))))

(define (option keyword options default)
  (cond [(not (and (pair? options) (pair? (cdr options)))) default]
        [(eq? (car options) keyword) (cadr options)]
        [else (option keyword (cddr options) default)]))

(define (find-slot object name)
  (any (lambda (class) (assq name (%class-own-slots class)))
       (class-precedence-list (class-of object))))

(define (slot-options who object name)
  (cdr (or (find-slot object name) (%complain who "~a has no slot named ~a" object name))))

;; A slot of the class has one table for all the instances.
(define (fields-for object options) (option #:shared options (instance-fields object)))

(define (%make-slot name . options)
  (if (memq (option #:allocation options #f) '(#:class #:each-subclass))
      (let ([shared (make-hasheq)])
        (and=> (initial-thunk options) (lambda (thunk) (hash-set! shared name (thunk))))
        (list* name #:shared shared options))
      (cons name options)))

(define (initial-thunk options)
  (let ([value (option #:init-value options %absent)])
    (if (eq? value %absent) (option #:init-thunk options #f) (const value))))

;;; (slot-exists? object name)
;;; Whether the object has a slot of this name.
(define (slot-exists? object name) (and (find-slot object name) #t))

;;; (slot-bound? object name)
;;; Whether the slot has a value.
(define (slot-bound? object name)
  (let ([options (slot-options 'slot-bound? object name)])
    (or (and (option #:slot-ref options #f) #t) (hash-has-key? (fields-for object options) name))))

;;; (slot-ref object name)
;;; The value of a slot.
(define (slot-ref object name)
  (let ([options (slot-options 'slot-ref object name)])
    (cond [(option #:slot-ref options #f) => (lambda (get) (get object))]
          [else (hash-ref (fields-for object options) name
                          (lambda () (%complain 'slot-ref "the slot ~a has no value" name)))])))

;;; (slot-set! object name value)
;;; Changes a slot.
(define (slot-set! object name value)
  (let ([options (slot-options 'slot-set! object name)])
    (cond [(option #:slot-set! options #f) => (lambda (put!) (put! object value))]
          [else (hash-set! (fields-for object options) name value)])))

;;; (shallow-clone object)
;;; A new object of the same class, with the same values in its slots.
(define (shallow-clone object)
  (new-instance (%instance-class object) (hash-copy (instance-fields object))))

(define (fill-slots! object arguments)
  (for-each (lambda (slot)
              (let ([given (option (option #:init-keyword (cdr slot) #f) arguments %absent)]
                    [thunk (and (not (option #:shared (cdr slot) #f)) (initial-thunk (cdr slot)))])
                (cond [(not (eq? given %absent)) (slot-set! object (car slot) given)]
                      [thunk (slot-set! object (car slot) (thunk))])))
            (slots-of (class-of object))))

;;; (initialize object arguments)
;;; The generic function that `make` calls. Its next method fills the slots.
(define initialize (%new-generic 'initialize fill-slots! '()))

;;; (make class keyword value ...)
;;; A new object. Each keyword is the `#:init-keyword` of a slot.
(define (make class . arguments)
  (let ([object (new-instance (%checked-class 'make class) (make-hasheq))])
    (initialize object arguments)
    object))
