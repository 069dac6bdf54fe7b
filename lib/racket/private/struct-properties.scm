;;;; Properties of struct types, and what can be asked of any struct.

#lang sfcc/base
(require sfcc/primitives sfcc/data/checks sfcc/data/paths sfcc/data/procedures sfcc/data/search
         racket/private/custom-printing racket/private/for racket/private/match)
(provide prop:rename-transformer prop:set!-transformer make-struct-type-property
         struct-type-property? prop:procedure prop:custom-write prop:stream prop:sequence
         custom-write? make-constructor-style-printer struct? struct->list struct->vector
         prop:custom-print-quotable struct-info
         (internal-out %property-entry %property-entries))

;; `convert` takes the property's value and the number of inherited fields, and gives what the
;; record type stores under `key`.
(define-record-type (struct-type-property #:opaque) (make-property key convert) property?
  (key property-key)
  (convert property-convert)
  (implications property-implications set-property-implications!))

(define (%property-entry property value inherited)
  (%check 'struct property? "a struct type property" property)
  (cons (property-key property) ((property-convert property) value inherited)))

;; The entries for pairs of a property and its value, and for the properties that those imply.
(define (%property-entries pairs inherited)
  (append-map (match-lambda
                [(cons property value)
                 (let* ([entry (%property-entry property value inherited)]
                        [imply (property-implications property)])
                   (cons entry (if imply (%property-entries (imply (cdr entry)) inherited) '())))])
              pairs))

;;; (struct-type-property? value)
;;; Whether the value can follow `#:property` in a `struct`.
(define (struct-type-property? value) (property? value))

;;; (make-struct-type-property name [guard] [implied])
;;; Three values: a property, a test for the structs that have it, and a procedure to fetch it,
;;; which takes an optional default. `implied` pairs other properties with procedures from this
;;; one's value to theirs.
(define (make-struct-type-property name [guard #f] [implied '()] [can-impersonate? #f])
  (define key (gensym name))
  (define property
    (make-property key (lambda (value _) (box (if (procedure? guard) (guard value '()) value)))))
  (define (fetch value [default (lambda () (%wrong-type name "a struct with this property" value))])
    (cond [(%record-property value key) => unbox]
          [(procedure? default) (default)]
          [else default]))
  (set-property-implications!
   property
   (lambda (stored) (map (lambda (it) (cons (car it) ((cdr it) (unbox stored)))) implied)))
  (values property (lambda (value) (box? (%record-property value key))) fetch))

;;; prop:procedure
;;; Makes a struct callable. Its value is the index of a field to call, or a procedure to call with
;;; the struct before the arguments.
;;;   (let () (struct op (f) #:property prop:procedure 0) ((op *) 2 4))  ; => 8
(define prop:procedure
  (make-property 'procedure
                 (lambda (value inherited)
                   (cond [(procedure? value) value]
                         [else (+ (%check-count 'prop:procedure value) inherited)]))))

;;; prop:custom-write
;;; Makes a struct print itself. Its value takes the struct, a port and the mode: #f to display,
;;; #t to write, 0 to print, or 1 to print after a quote.
(define prop:custom-write
  (make-property 'custom-write
                 (lambda (write-proc _)
                   (%check-procedure 'prop:custom-write write-proc)
                   (cons %finish-printing write-proc))))

;;; prop:custom-print-quotable
;;; Whether a struct that prints itself may follow a quote: `self`, `never`, `maybe` or `always`.
(define prop:custom-print-quotable
  (make-property 'custom-print-quotable
                 (lambda (value _)
                   (if (memq value '(self never maybe always))
                       value
                       (%wrong-type 'prop:custom-print-quotable "self, never, maybe or always"
                                    value)))))

;;; (custom-write? value)
;;; Whether the value is a struct that prints itself.
(define (custom-write? value) (and (%record-property value 'custom-write) #t))

;;; prop:stream
;;; Makes a struct a stream. Its value is a vector of its `stream-empty?`, `stream-first` and
;;; `stream-rest`.
(define prop:stream
  (make-property 'stream (lambda (methods _) (%check-vector 'prop:stream methods))))

;;; prop:sequence
;;; Lets `for` walk a struct. Its value takes the struct and gives a sequence.
(define prop:sequence
  (make-property 'sequence (lambda (convert _) (%check-procedure 'prop:sequence convert) convert)))

;;; (make-constructor-style-printer name-of contents-of)
;;; A value for `prop:custom-write` that shows a name and a sequence of contents.
(define ((make-constructor-style-printer name-of contents-of) value port mode)
  (fprintf port (if (eqv? mode 0) "(~a" "#<~a:") (name-of value))
  (for ([item (contents-of value)])
    (fprintf port (case mode [(#f) " ~a"] [(0) " ~v"] [else " ~s"]) item))
  (display (if (eqv? mode 0) ")" ">") port))

;;; (struct? value)
;;; Whether the value is a struct with fields that are visible.
(define (struct? value)
  (let ([fields (%shown-fields value %absent)])
    (and fields
         (not (path? value))
         (or (null? fields) (ormap (lambda (field) (not (eq? field %absent))) fields)))))

;;; (struct-info value)
;;; Two values: the type of a transparent struct, or `#f`; and whether that is not its own type.
(define (struct-info value)
  (let ([type (%visible-type value)]) (values type (not type))))

;;; (struct->list struct #:on-opaque response)
;;; The fields of a transparent struct. If some are hidden, it does as told: `error`, `return-false`
;;; or `skip`.
(define (struct->list value #:on-opaque [response 'error])
  (let ([fields (or (%shown-fields value %absent) (list %absent))])
    (cond [(or (eq? response 'skip) (not (memq %absent fields))) (remq* (list %absent) fields)]
          [(eq? response 'return-false) #f]
          [else (%wrong-type 'struct->list "a transparent struct" value)])))

;;; (struct->vector struct [filler])
;;; A vector of the struct's type name and its fields, with `...` or the filler for hidden ones.
;;;   (let () (struct p (x) #:transparent) (struct->vector (p 1)))  ; => #(struct:p 1)
(define (struct->vector value [filler '...])
  (apply vector
         (string->symbol (format "struct:~a" (or (object-name value) 'value)))
         (or (%shown-fields value filler) (list filler))))

;;; prop:rename-transformer
;;; Makes a struct a rename transformer. Its value is an identifier, or the number of a field.
(define prop:rename-transformer
  (make-property 'rename-transformer
                 (lambda (value inherited)
                   (if (identifier? value)
                       value
                       (+ (%check-count 'prop:rename-transformer value) inherited)))))

;;; prop:set!-transformer
;;; Makes a struct a `set!` transformer. Its value is a procedure of the form, or of the struct and
;;; the form, or the number of a field that holds the first kind.
(define prop:set!-transformer
  (make-property 'set!-transformer
                 (lambda (value inherited)
                   (cond [(integer? value)
                          (lambda (self) (%record-field self (+ value inherited)))]
                         [(procedure-arity-includes? value 1) (const value)]
                         [else (lambda (self) (lambda (form) (value self form)))]))))
