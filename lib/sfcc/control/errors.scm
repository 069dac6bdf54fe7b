;;;; What exceptions hold, in the terms of Racket and of R7RS.

#lang sfcc/base
(require sfcc/primitives)
(provide exn? exn:break? exn:fail? exn:fail:contract? exn:fail:contract:arity?
         exn:fail:contract:divide-by-zero? exn:fail:contract:variable?
         exn:fail:contract:continuation? exn:fail:syntax? exn:fail:read? exn:fail:filesystem?
         exn:fail:out-of-memory? exn:fail:unsupported? exn:fail:user? exn:fail:network?
         exn:fail:timeout? exn:misc:match? exn-message exn-continuation-marks exn-trace error?
         error-object? error-object-message error-object-irritants read-error? file-error?
         condition? condition-message condition-irritants condition/report-string error-message)

;;; (exn? value)
;;; Whether the value is an exception of any built-in type.
(define (exn? value) (%record-of? value (%exn-type 'exn)))

;;; (exn:break? value)
;;; Whether the value is a request to stop.
(define (exn:break? value) (%record-of? value (%exn-type 'exn:break)))

;;; (exn:fail? value)
;;; Whether the value is an error.
(define (exn:fail? value) (%record-of? value (%exn-type 'exn:fail)))

;;; (exn:fail:contract? value)
;;; Whether the value is the error for a wrong argument or other misuse.
(define (exn:fail:contract? value) (%record-of? value (%exn-type 'exn:fail:contract)))

;;; (exn:fail:contract:arity? value)
;;; Whether the value is the error for a wrong number of arguments or values.
(define (exn:fail:contract:arity? value) (%record-of? value (%exn-type 'exn:fail:contract:arity)))

;;; (exn:fail:contract:divide-by-zero? value)
;;; Whether the value is the error for division by exact zero.
(define (exn:fail:contract:divide-by-zero? value)
  (%record-of? value (%exn-type 'exn:fail:contract:divide-by-zero)))

;;; (exn:fail:contract:variable? value)
;;; Whether the value is the error for a variable with no value.
(define (exn:fail:contract:variable? value)
  (%record-of? value (%exn-type 'exn:fail:contract:variable)))

;;; (exn:fail:contract:continuation? value)
;;; Whether the value is the error for a jump that cannot be made.
(define (exn:fail:contract:continuation? value)
  (%record-of? value (%exn-type 'exn:fail:contract:continuation)))

;;; (exn:fail:syntax? value)
;;; Whether the value is a syntax error.
(define (exn:fail:syntax? value) (%record-of? value (%exn-type 'exn:fail:syntax)))

;;; (exn:fail:read? value)
;;; Whether the value is an error of the reader.
(define (exn:fail:read? value) (%record-of? value (%exn-type 'exn:fail:read)))

;;; (exn:fail:filesystem? value)
;;; Whether the value is an error about a file.
(define (exn:fail:filesystem? value) (%record-of? value (%exn-type 'exn:fail:filesystem)))

;;; (exn:fail:out-of-memory? value)
;;; Whether the value is the error for too much data or too deep a recursion.
(define (exn:fail:out-of-memory? value) (%record-of? value (%exn-type 'exn:fail:out-of-memory)))

;;; (exn:fail:unsupported? value)
;;; Whether the value is the error for something that sfcc lacks.
(define (exn:fail:unsupported? value) (%record-of? value (%exn-type 'exn:fail:unsupported)))

;;; (exn:fail:user? value)
;;; Whether the value is an error from `raise-user-error`.
(define (exn:fail:user? value) (%record-of? value (%exn-type 'exn:fail:user)))

;;; (exn:fail:network? value)
;;; Whether the value is an error of a socket, or in looking up a host.
(define (exn:fail:network? value) (%record-of? value (%exn-type 'exn:fail:network)))

;;; (exn:fail:timeout? value)
;;; Whether the value is the error of a `with-timeout` whose time ran out.
(define (exn:fail:timeout? value) (%record-of? value (%exn-type 'exn:fail:timeout)))

;;; (exn:misc:match? value)
;;; Whether the value is the error for a `match` with no clause that applies.
(define (exn:misc:match? value) (%record-of? value (%exn-type 'exn:misc:match)))

;;; (exn-message exn)
;;; The message of an exception.
;;;   (with-handlers ([exn? exn-message]) (car 1))  ; => "car: expected a pair, got 1"
(define (exn-message exn) (%record-ref exn (%exn-type 'exn) 0))

;;; (exn-continuation-marks exn)
;;; The marks of the continuation in which the exception was made.
;;;   (guard (e [#t (continuation-mark-set? (exn-continuation-marks e))]) (car 1))  ; => #t
(define (exn-continuation-marks exn) (%record-ref exn (%exn-type 'exn) 1))

;;; (exn-trace exn)
;;; The program's frames at the raise, innermost first, as `(name file line column)` lists.
;;;   (let () (define (f) (car 1))
;;;     (with-handlers ([exn? (lambda (e) (caar (exn-trace e)))]) (f)))  ; => f
(define (exn-trace exn) (%mark-set-trace (%record-ref exn (%exn-type 'exn) 1)))

;;; (error-object? value)
;;; R7RS's name for `exn:fail?`.
(define error-object? exn:fail?)

;;; (error? value)
;;; Another name for `exn:fail?`.
(define error? exn:fail?)

;;; (condition? value)
;;; The name that R6RS has for `exn?`.
(define condition? exn?)

(define (from-error? value) (%record-of? value (%exn-type 'error-object)))

;;; (error-object-message error)
;;; The message of an error, without its irritants.
;;;   (guard (e [#t (error-object-message e)]) (error "too big:" 7))  ; => "too big:"
(define (error-object-message error)
  (if (from-error? error)
      (%record-ref error (%exn-type 'error-object) 2)
      (%record-ref error (%exn-type 'exn) 0)))

;;; (error-object-irritants error)
;;; The values that came after the message in the call to `error`.
(define (error-object-irritants error)
  (cond [(from-error? error) (%record-ref error (%exn-type 'error-object) 3)]
        [(exn? error) '()]
        [else (%wrong-type 'error-object-irritants "an error" error)]))

;;; (condition-message error)
;;; The name that R6RS has for `error-object-message`.
(define condition-message error-object-message)

;;; (condition-irritants error)
;;; The name that R6RS has for `error-object-irritants`.
(define condition-irritants error-object-irritants)

;;; (error-message error)
;;; Another name for `error-object-message`.
(define error-message error-object-message)

;;; (condition/report-string error)
;;; MIT Scheme's name for `exn-message`.
(define condition/report-string exn-message)

;;; (read-error? value)
;;; R7RS's name for `exn:fail:read?`.
(define read-error? exn:fail:read?)

;;; (file-error? value)
;;; R7RS's name for `exn:fail:filesystem?`.
(define file-error? exn:fail:filesystem?)
