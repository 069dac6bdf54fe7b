;;;; Inspectors. A struct type shows its fields if the current inspector is above its own.

#lang sfcc/base
(require sfcc/control/fluids sfcc/data/checks)
(provide inspector? make-inspector make-sibling-inspector current-inspector
         (internal-out %style-under))

;;; (inspector? value)
;;; Whether the value is an inspector.
(define-record-type (inspector #:opaque) (inspector-below superior) inspector?
  [superior superior])

;;; (current-inspector)
;;; The parameter that holds the inspector for new struct types.
(define current-inspector (make-parameter (inspector-below #f)))

;;; (make-inspector [superior])
;;; An inspector below the current one, or below `superior`.
(define (make-inspector [above (current-inspector)])
  (%check 'make-inspector inspector? "an inspector" above)
  (inspector-below above))

;;; (make-sibling-inspector [inspector])
;;; An inspector with the same superior as the current one, or as this one.
(define (make-sibling-inspector [sibling (current-inspector)]) (inspector-below (superior sibling)))

;; The style of a record type that is made now with this inspector, `#f` or `prefab`.
(define (%style-under inspector)
  (define (below? inspector)
    (let ([above (superior inspector)])
      (and above (or (eq? above (current-inspector)) (below? above)))))
  (if (or (memq inspector '(#f prefab)) (below? inspector)) 'transparent 'opaque))
