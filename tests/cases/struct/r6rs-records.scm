;; The clauses of R6RS's define-record-type.
(define-record-type point (fields x (mutable y)))
(define-record-type (point3 new-point3 is-point3?) (parent point) (fields (immutable z depth)))
(define p (new-point3 1 2 3))
(point-y-set! p 5)
(writeln (list (point? (make-point 1 2)) (is-point3? p) (point-x p) (point-y p) (depth p)))
