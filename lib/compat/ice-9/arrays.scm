;;;; What Guile's `(ice-9 arrays)` adds to the built-in arrays.

#lang sfcc/base
(require compat/guile/arrays)
(provide array-copy)

;;; (array-copy array)
;;; A new array with the same shape and elements.
(define (array-copy array)
  (let ([copy (apply make-array #f (array-shape array))])
    (array-copy! array copy)
    copy))
