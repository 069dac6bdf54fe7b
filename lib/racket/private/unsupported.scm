;;;; Racket's classes, contracts and units, which are absent. Using one says so.

#lang sfcc/base
(provide class class* new send make-object instantiate interface mixin object% define/contract
         contract-out with-contract struct/contract unit define-unit define-signature invoke-unit
         compound-unit is-a? get-field send* define/public provide/contract define-struct/contract
         listof or/c and/c any/c)

(define ((absent feature advice) form)
  (raise-syntax-error #f (format "Racket's ~a are not supported; ~a" feature advice) form))

(define no-classes (absent "classes" "use a struct or a closure"))
(define no-contracts (absent "contracts" "check arguments with `raise-argument-error`"))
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
;;; An error, since Racket's contracts are not supported.
(define-syntax define/contract no-contracts)

;;; contract-out
;;; An error, since Racket's contracts are not supported.
(define-syntax contract-out no-contracts)

;;; with-contract
;;; An error, since Racket's contracts are not supported.
(define-syntax with-contract no-contracts)

;;; struct/contract
;;; An error, since Racket's contracts are not supported.
(define-syntax struct/contract no-contracts)

;;; provide/contract
;;; An error, since Racket's contracts are not supported.
(define-syntax provide/contract no-contracts)

;;; define-struct/contract
;;; An error, since Racket's contracts are not supported.
(define-syntax define-struct/contract no-contracts)

;;; listof
;;; An error, since Racket's contracts are not supported.
(define-syntax listof no-contracts)

;;; or/c
;;; An error, since Racket's contracts are not supported.
(define-syntax or/c no-contracts)

;;; and/c
;;; An error, since Racket's contracts are not supported.
(define-syntax and/c no-contracts)

;;; any/c
;;; An error, since Racket's contracts are not supported.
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
