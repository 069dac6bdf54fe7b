;;;; Guile's exceptions, each of which has a key and arguments.

#lang sfcc/base
(require sfcc/primitives sfcc/control/errors sfcc/control/exceptions sfcc/control/keys
         srfi/private/26-cut)
(provide with-throw-handler exception-args exception-kind scm-error false-if-exception
         raise-exception (internal-out %exception-is?))

;;; (%exception-is? raised type)
;;; Whether the raised value has a key, or a part of a type of conditions. `#t` accepts anything.
(define (%exception-is? raised type)
  (cond [(or (symbol? type) (boolean? type)) ((%has-key? type) raised)]
        [(%record-property raised 'is-compound)
         (any (cut %record-of? <> type) (last (%visible-fields raised)))]
        ;; That module is loaded only on demand, so here its types are known by name.
        [(exn? raised) (memq (object-name type) '(&condition &serious &error &message &irritants))]
        [else (%record-of? raised type)]))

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

;;; (exception-kind raised)
;;; The key by which `catch` knows anything that was raised.
;;;   (guard (e [#t (exception-kind e)]) (car 1))  ; => wrong-type-arg
(define exception-kind %exception-kind)

;;; (exception-args raised)
;;; What follows the key. For an error that is who complains, a template, its values and `#f`.
;;;   (guard (e [#t (exception-args e)]) (error "too big:" 7))  ; => (#f "~A ~S" ("too big:" 7) #f)
(define exception-args %exception-args)

;;; (with-throw-handler key thunk handler)
;;; Calls the thunk. At each raise with this key, or any if it is `#t`, calls the handler with the
;;; key and the arguments, and then lets the raise go on.
(define with-throw-handler %with-throw-handler)
