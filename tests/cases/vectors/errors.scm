;; An index or a size that will not do is an error.
(define-syntax-rule (complaint expression)
  (displayln (with-handlers ([exn:fail? exn-message]) expression "no error")))
(complaint (vector-ref #(1) 1))
(complaint (vector-copy #(1 2) 2 1))
(complaint (vector-copy! (vector 1) 0 #(1 2)))
(complaint (make-vector (expt 10 15)))
(complaint (vector-map - '(1)))
