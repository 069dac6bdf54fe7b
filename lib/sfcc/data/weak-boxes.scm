;;;; Racket's weak boxes. These hold their values strongly, so the collector never empties one.

(provide make-weak-box weak-box? weak-box-value)

;;; (weak-box? value)
;;; Whether `make-weak-box` made the value.
(define-record-type (weak-box #:opaque) (weak-box-of value) weak-box?
  [value contents])

;;; (make-weak-box value)
;;; A box that cannot be changed. Unlike Racket's, it keeps its value alive.
(define (make-weak-box value) (weak-box-of value))

;;; (weak-box-value box [if-collected])
;;; The value in a weak box. It is never collected, so `if-collected` is never the result.
;;;   (weak-box-value (make-weak-box 'kept))  ; => kept
(define (weak-box-value box [if-collected #f])
  (%check 'weak-box-value weak-box? "weak-box?" box)
  (contents box))
