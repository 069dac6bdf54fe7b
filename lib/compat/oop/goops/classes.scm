;;;; The classes of GOOPS, and the order in which they inherit. There is no metaobject protocol.

#lang sfcc/base
(require sfcc/primitives sfcc/data/checks sfcc/data/search racket/private/struct-properties)
(provide class-name class-precedence-list
         (internal-out %class? %new-class %make-class %checked-class %class-own-slots %printing))

(define-record-type (class #:properties (%printing write-class)) (%new-class name ancestors slots)
  %class?
  [name name-of-class]
  ;; The nearest first.
  [ancestors class-ancestors]
  ;; Its own, each a pair of a name and a list of options.
  [slots %class-own-slots])

(define (%printing printer) (list (%property-entry prop:custom-write printer 0)))

(define (write-class class port mode) (fprintf port "#<<class> ~a>" (class-name class)))

(define (%checked-class who value) (%check who %class? "a class" value) value)

;;; (class-name class)
;;; The name of a class.
(define (class-name class) (name-of-class (%checked-class 'class-name class)))

;;; (class-precedence-list class)
;;; The class and all that it inherits from, the most specific first.
(define (class-precedence-list class)
  (cons class (class-ancestors (%checked-class 'class-precedence-list class))))

;; The C3 order: each class comes before its parents, and those stay in the order given.
(define (linearize name orders)
  (define (is-next? class) (not (any (lambda (order) (memq class (cdr order))) orders)))
  (if (null? orders)
      '()
      (let ([next (or (find is-next? (map car orders))
                      (%complain 'define-class "the parents of ~a have no consistent order" name))])
        (cons next (linearize name (filter pair? (map (lambda (it) (remq next it)) orders)))))))

(define (%make-class name parents . slots)
  (%new-class name (linearize name `(,@(map class-precedence-list parents) ,parents)) slots))
