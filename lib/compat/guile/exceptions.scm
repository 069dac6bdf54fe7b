;;;; Guile's exceptions, each of which has a key and arguments.

(provide exception-kind exception-args with-throw-handler scm-error false-if-exception
         raise-exception %throw-with-key %catch-by-key %raise-with-key %exception-is?)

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

;;; (exception-kind raised)
;;; The key by which `catch` knows anything that was raised.
;;;   (guard (e [#t (exception-kind e)]) (car 1))  ; => wrong-type-arg
(define (exception-kind raised)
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

;;; (exception-args raised)
;;; What follows the key. For an error that is who complains, a template, its values and `#f`.
;;;   (guard (e [#t (exception-args e)]) (error "too big:" 7))  ; => (#f "~A ~S" ("too big:" 7) #f)
(define (exception-args raised)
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

(define ((has-key? key) raised) (or (eq? key #t) (eq? key (exception-kind raised))))

;;; (%exception-is? raised type)
;;; Whether the raised value has a key, or a part of a type of conditions. `#t` accepts anything.
(define (%exception-is? raised type)
  (cond [(or (symbol? type) (boolean? type)) ((has-key? type) raised)]
        [(%record-property raised 'is-compound)
         (any (cut %record-of? <> type) (last (%visible-fields raised)))]
        ;; That module is loaded only on demand, so here its types are known by name.
        [(exn? raised) (memq (object-name type) '(&condition &serious &error &message &irritants))]
        [else (%record-of? raised type)]))

(define ((spreading handler) raised)
  (apply handler (exception-kind raised) (exception-args raised)))

(define (%catch-by-key key thunk handler [before-leaving #f])
  (with-handlers ([(has-key? key) (spreading handler)])
    (if before-leaving (with-throw-handler key thunk before-leaving) (thunk))))

;;; (with-throw-handler key thunk handler)
;;; Calls the thunk. At each raise with this key, or any if it is `#t`, calls the handler with the
;;; key and the arguments, and then lets the raise go on.
(define (with-throw-handler key thunk handler)
  (call-with-exception-handler (lambda (raised)
                                 (when ((has-key? key) raised) ((spreading handler) raised))
                                 raised)
                               thunk))

;;; (scm-error key who template values data)
;;; Throws the arguments that Guile's own errors have.
(define (scm-error key who template arguments data) (throw key who template arguments data))

;;; (false-if-exception expression)
;;; The value of the expression, or `#f` if it raises.
;;;   (false-if-exception (car 1))  ; => #f
(define-syntax-rule (false-if-exception expression) (try expression (catch _ #f)))

;;; (raise-exception value [#:continuable? continuable?])
;;; Guile's name for `raise` and `raise-continuable`.
(define (raise-exception value #:continuable? [continuable? #f])
  (if continuable? (raise-continuable value) (raise value)))
