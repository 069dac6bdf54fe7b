;;;; Struct types that are made as the program runs, and prefab structs, which need no definition.

#lang sfcc/base
(require sfcc/primitives sfcc/control/raising sfcc/data/lists sfcc/data/search srfi/private/1-lists
         racket/private/inspectors racket/private/match racket/private/struct-properties)
(provide make-struct-type make-struct-field-accessor make-struct-field-mutator make-prefab-struct
         prefab-struct-key (internal-out %prefab-subtype %list->prefab))

;;; (make-struct-type name parent count auto-count [auto-value properties inspector procedure
;;;                   immutables guard constructor-name])
;;; Five values: a type, its constructor and predicate, and procedures that fetch and change the
;;; field at an index. With `#f` as the inspector it is transparent.
;;;   (receive (type make is? ref set!) (make-struct-type 'p #f 1 0) (ref (make 7) 0))  ; => 7
(define (make-struct-type name parent count auto-count [auto-value #f] [properties '()]
                          [inspector (current-inspector)] [procedure #f] [immutables '()]
                          [guard #f] [constructor-name #f])
  (define inherited (if parent (length (%record-field-names parent)) 0))
  ;; How many arguments the parent takes, and a procedure that makes its fields from them.
  (match-define (cons above prepare-above)
    (or (%record-property parent 'preparation) (cons inherited (lambda (_ fields) fields))))
  (define (prepare who arguments)
    (receive checked (if guard (apply guard (append arguments (list who))) (apply values arguments))
      (append (prepare-above who (take checked above))
              (drop checked above)
              (make-list auto-count auto-value))))
  (define type
    (if (eq? inspector 'prefab)
        (%prefab-subtype name count auto-count auto-value (remv* immutables (iota count)) parent)
        (%make-record-type
         name parent (make-list (+ count auto-count) name)
         (%style-under inspector)
         (cons (cons* 'preparation (+ above count) prepare)
               (%property-entries (if procedure
                                      (alist-cons prop:procedure procedure properties)
                                      properties)
                                  inherited)))))
  (define (construct . arguments)
    (unless (= (length arguments) (+ above count))
      (apply raise-arity-error name (+ above count) arguments))
    (apply %record type (prepare name arguments)))
  (define (struct-ref record index) (%record-ref record type (+ inherited index)))
  (define (struct-set! record index value)
    (when (memv index immutables) (%complain name "cannot change the immutable field ~a" index))
    (%record-set! record type (+ inherited index) value))
  (values type construct (lambda (value) (%record-of? value type)) struct-ref struct-set!))

;;; (make-struct-field-accessor accessor index [name])
;;; A procedure that fetches one field, from the accessor that `make-struct-type` gives.
(define ((make-struct-field-accessor accessor index [name #f]) record) (accessor record index))

;;; (make-struct-field-mutator mutator index [name])
;;; A procedure that changes one field, from the mutator that `make-struct-type` gives.
(define ((make-struct-field-mutator mutator index [name #f]) record value)
  (mutator record index value))

;;; (make-prefab-struct key field ...)
;;; The prefab struct that is written `#s(key field ...)`.
;;;   (make-prefab-struct 'point 1 2)  ; => #s(point 1 2)
(define (make-prefab-struct key . fields) (apply %record (%prefab-type key (length fields)) fields))

(define (%list->prefab parts) (apply make-prefab-struct parts))

;;; (prefab-struct-key value)
;;; What follows `#s(` when a prefab struct is written, or `#f` for anything else.
(define (prefab-struct-key value) (%record-property value 'prefab))

;; The prefab type that adds fields to `parent`, or to nothing. `mutable` lists indices.
(define (%prefab-subtype name count auto-count auto-value mutable parent)
  (define (size part) (cond [(integer? part) part] [(pair? part) (car part)] [else 0]))
  (define inherited (if parent (length (%record-field-names parent)) 0))
  (define ancestry
    (match (and parent (or (prefab-struct-key parent) (%wrong-type name "a prefab parent" parent)))
      [#f '()]
      [(cons name more) (list* name (- inherited (apply + (map size more))) more)]
      [name (list name inherited)]))
  (%prefab-type (list* name (list auto-count auto-value) (list->vector mutable) ancestry)
                (+ inherited count auto-count)))
