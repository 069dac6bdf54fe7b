;;;; Racket's classes and units, which are absent, and its contracts, which are in racket/contract.
;;;; Using one says so.

#lang sfcc/base
(provide class class* new send make-object instantiate interface mixin object% define/contract
         contract-out with-contract struct/contract unit define-unit define-signature invoke-unit
         compound-unit is-a? get-field send* define/public provide/contract define-struct/contract
         listof or/c and/c any/c)

(define ((absent feature advice) form)
  (raise-syntax-error #f (format "Racket's ~a are not supported; ~a" feature advice) form))

(define no-classes (absent "classes" "use a struct or a closure"))
(define no-contracts
  (absent "contracts" "to have them in this language, add (require racket/contract)"))
(define no-units (absent "units" "use modules, with `require` and `provide`"))

;;; class
;;; An error, since Racket's classes are not supported.
(define-syntax class no-classes)

;;; class*
;;; An error, since Racket's classes are not supported.
(define-syntax class* no-classes)

;;; new
;;; An error, since Racket's classes are not supported.
(define-syntax new no-classes)

;;; send
;;; An error, since Racket's classes are not supported.
(define-syntax send no-classes)

;;; make-object
;;; An error, since Racket's classes are not supported.
(define-syntax make-object no-classes)

;;; instantiate
;;; An error, since Racket's classes are not supported.
(define-syntax instantiate no-classes)

;;; interface
;;; An error, since Racket's classes are not supported.
(define-syntax interface no-classes)

;;; mixin
;;; An error, since Racket's classes are not supported.
(define-syntax mixin no-classes)

;;; object%
;;; An error, since Racket's classes are not supported.
(define-syntax object% no-classes)

;;; is-a?
;;; An error, since Racket's classes are not supported.
(define-syntax is-a? no-classes)

;;; get-field
;;; An error, since Racket's classes are not supported.
(define-syntax get-field no-classes)

;;; send*
;;; An error, since Racket's classes are not supported.
(define-syntax send* no-classes)

;;; define/public
;;; An error, since Racket's classes are not supported.
(define-syntax define/public no-classes)

;;; define/contract
;;; An error, unless `racket/contract` gives it its meaning.
(define-syntax define/contract no-contracts)

;;; contract-out
;;; Provides the names with no contracts, and warns, unless `racket/contract` gives it its meaning.
(define-syntax (contract-out form)
  (syntax-local-lift-module-end-declaration
   #'(eprintf "warning: contracts are not supported until you add (require racket/contract)\n"))
  #`(combine-out #,@(filter-map (lambda (clause)
                                  (syntax-case clause () [(name _) #'name] [_ #f]))
                                (stx->list (stx-cdr form)))))

;;; with-contract
;;; An error, unless `racket/contract` gives it its meaning.
(define-syntax with-contract no-contracts)

;;; struct/contract
;;; An error, unless `racket/contract` gives it its meaning.
(define-syntax struct/contract no-contracts)

;;; provide/contract
;;; An error, unless `racket/contract` gives it its meaning.
(define-syntax provide/contract no-contracts)

;;; define-struct/contract
;;; An error, unless `racket/contract` gives it its meaning.
(define-syntax define-struct/contract no-contracts)

;;; listof
;;; An error, unless `racket/contract` gives it its meaning.
(define-syntax listof no-contracts)

;;; or/c
;;; An error, unless `racket/contract` gives it its meaning.
(define-syntax or/c no-contracts)

;;; and/c
;;; An error, unless `racket/contract` gives it its meaning.
(define-syntax and/c no-contracts)

;;; any/c
;;; An error, unless `racket/contract` gives it its meaning.
(define-syntax any/c no-contracts)

;;; unit
;;; An error, since Racket's units are not supported.
(define-syntax unit no-units)

;;; define-unit
;;; An error, since Racket's units are not supported.
(define-syntax define-unit no-units)

;;; define-signature
;;; An error, since Racket's units are not supported.
(define-syntax define-signature no-units)

;;; invoke-unit
;;; An error, since Racket's units are not supported.
(define-syntax invoke-unit no-units)

;;; compound-unit
;;; An error, since Racket's units are not supported.
(define-syntax compound-unit no-units)
