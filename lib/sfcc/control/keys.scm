;;;; Exceptions by key and arguments, for the forms of `throw` and `catch` that Guile has.

#lang sfcc/base
(require sfcc/primitives sfcc/control/errors sfcc/control/exceptions sfcc/data/procedures
         sfcc/data/text)
(provide (internal-out %throw-with-key %raise-with-key %catch-by-key %exception-kind %exception-args
                       %has-key? %with-throw-handler))

(define-record-type thrown (make-thrown key arguments) thrown?
  [key thrown-key]
  [arguments thrown-arguments])

(define (%throw-with-key key arguments) (raise (make-thrown key arguments)))

;;; (%raise-with-key key template value ...)
;;; Raises an error with a message, which `catch` knows by the key.
(define (%raise-with-key key template . arguments)
  (let ([message (apply format template arguments)])
    (raise (%record keyed-error message (current-continuation-marks) message '() key))))

(define keyed-error (%make-record-type 'error (%exn-type 'error-object) '(key) 'opaque '()))

(define (last-field record type)
  (%record-ref record type (- (length (%record-field-names type)) 1)))

(define (%exception-kind raised)
  (cond [(thrown? raised) (thrown-key raised)]
        [(symbol? raised) raised]
        [(%record-of? raised keyed-error) (last-field raised keyed-error)]
        [(exn:misc:match? raised) 'match-error]
        [(exn:fail:contract:divide-by-zero? raised) 'numerical-overflow]
        [(exn:fail:contract:variable? raised) 'unbound-variable]
        [(exn:fail:contract:arity? raised) 'wrong-number-of-args]
        [(exn:fail:contract? raised)
         (if (string-contains (exn-message raised) "out of range") 'out-of-range 'wrong-type-arg)]
        [(exn:fail:filesystem? raised) 'system-error]
        [(exn:fail:read? raised) 'read-error]
        [(exn:fail:syntax? raised) 'syntax-error]
        [(exn? raised) 'misc-error]
        [else '%exception]))

(define (%exception-args raised)
  (cond [(thrown? raised) (thrown-arguments raised)]
        [(symbol? raised) '()]
        [(exn:fail:contract:divide-by-zero? raised) (list "divide" "Numerical overflow" #f #f)]
        [(exn? raised)
         (let ([irritants (error-object-irritants raised)])
           (list #f
                 (string-append* "~A" (map (const " ~S") irritants))
                 (cons (error-object-message raised) irritants)
                 #f))]
        [else (list raised)]))

(define ((%has-key? key) raised) (or (eq? key #t) (eq? key (%exception-kind raised))))

(define ((spreading handler) raised)
  (apply handler (%exception-kind raised) (%exception-args raised)))

(define (%catch-by-key key thunk handler [before-leaving #f])
  (with-handlers ([(%has-key? key) (spreading handler)])
    (if before-leaving (%with-throw-handler key thunk before-leaving) (thunk))))

(define (%with-throw-handler key thunk handler)
  (call-with-exception-handler (lambda (raised)
                                 (when ((%has-key? key) raised) ((spreading handler) raised))
                                 raised)
                               thunk))
