#lang racket
;; The built-in exception types can be made and extended.
(struct exn:fail:http exn:fail (status))
(with-handlers ([exn:fail? (lambda (e) (list (exn-message e) (exn:fail:http-status e)))])
  (raise (exn:fail:http "not found" (current-continuation-marks) 404)))
(define-struct (my-error exn:fail:contract) ())
(exn:fail:contract? (make-my-error "m" (current-continuation-marks)))
(for/list ([make (list exn exn:fail make-exn:fail exn:fail:contract exn:fail:user)])
  (exn:fail? (make "m" (current-continuation-marks))))
