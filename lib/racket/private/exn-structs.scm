;;;; The built-in exception types as structs, to construct, match and extend.

#lang sfcc/base
(require sfcc/primitives sfcc/control/errors sfcc/data/checks sfcc/data/text
         racket/private/struct-info)
(provide continuation-mark-set->context raise-mismatch-error exn exn:break exn:fail
         exn:fail:contract exn:fail:contract:arity exn:fail:contract:divide-by-zero
         exn:fail:contract:variable exn:fail:contract:continuation exn:fail:read exn:fail:filesystem
         exn:fail:out-of-memory exn:fail:unsupported exn:fail:user exn:fail:syntax
         exn:fail:syntax-exprs exn:fail:network exn:fail:network:errno? exn:fail:network:errno-errno
         exn:fail:timeout make-exn make-exn:fail make-exn:fail:contract make-exn:fail:user
         exn:fail:filesystem:exists exn:fail:filesystem:exists? exn:fail:filesystem:errno
         exn:fail:filesystem:errno? exn:fail:filesystem:errno-errno)

(define-syntax-rule (built-in name parent predicate [field accessor] ...)
  (exn-info parent #'(%exn-type 'name) #'predicate (list #'field ...) (list #'accessor ...)))

(define (exn-info parent-name type predicate fields accessors)
  (let* ([parent (and parent-name (syntax-local-value parent-name))]
         [all (append (%struct-info-accessors parent) accessors)])
    (with-syntax ([(argument ...) (generate-temporaries all)] [type type])
      (%make-struct-info parent #'type
                         #'(lambda (argument ...) (make-exception type argument ...))
                         predicate fields accessors all #f '()))))

(define (make-exception type message marks . others)
  (%check-string (object-name type) message)
  (%check (object-name type) continuation-mark-set? "a continuation mark set" marks)
  (apply %record type message marks others))

;;; (exn message marks)
;;; The struct for any exception.
;;;   (exn-message (exn "odd" (current-continuation-marks)))  ; => "odd"
(define-syntax exn
  (built-in exn #f exn? [message exn-message] [continuation-marks exn-continuation-marks]))

;;; (exn:break message marks)
;;; The struct for a request to stop.
(define-syntax exn:break (built-in exn:break #'exn exn:break?))

;;; (exn:fail message marks)
;;; The struct for an error.
;;;   (exn:fail? (exn:fail "odd" (current-continuation-marks)))  ; => #t
(define-syntax exn:fail (built-in exn:fail #'exn exn:fail?))

;;; (exn:fail:contract message marks)
;;; The struct for a wrong argument or other misuse.
(define-syntax exn:fail:contract (built-in exn:fail:contract #'exn:fail exn:fail:contract?))

;;; (exn:fail:contract:arity message marks)
;;; The struct for a wrong number of arguments.
(define-syntax exn:fail:contract:arity
  (built-in exn:fail:contract:arity #'exn:fail:contract exn:fail:contract:arity?))

;;; (exn:fail:contract:divide-by-zero message marks)
;;; The struct for division by zero.
(define-syntax exn:fail:contract:divide-by-zero
  (built-in exn:fail:contract:divide-by-zero #'exn:fail:contract exn:fail:contract:divide-by-zero?))

;;; (exn:fail:contract:variable message marks)
;;; The struct for a variable with no value.
(define-syntax exn:fail:contract:variable
  (built-in exn:fail:contract:variable #'exn:fail:contract exn:fail:contract:variable?))

;;; (exn:fail:contract:continuation message marks)
;;; The struct for a jump that cannot be made.
(define-syntax exn:fail:contract:continuation
  (built-in exn:fail:contract:continuation #'exn:fail:contract exn:fail:contract:continuation?))

;;; (exn:fail:read message marks)
;;; The struct for an error of the reader.
(define-syntax exn:fail:read (built-in exn:fail:read #'exn:fail exn:fail:read?))

;;; (exn:fail:filesystem message marks)
;;; The struct for an error about a file.
(define-syntax exn:fail:filesystem (built-in exn:fail:filesystem #'exn:fail exn:fail:filesystem?))

;;; (exn:fail:filesystem:exists message marks)
;;; The struct for a file that is in the way.
(define-syntax exn:fail:filesystem:exists
  (built-in exn:fail:filesystem:exists #'exn:fail:filesystem exn:fail:filesystem:exists?))

;;; (exn:fail:filesystem:exists? value)
;;; Whether the value is an error about a file that is in the way.
(define (exn:fail:filesystem:exists? value)
  (%record-of? value (%exn-type 'exn:fail:filesystem:exists)))

;;; (exn:fail:filesystem:errno message marks errno)
;;; The struct for an error about a file, to which the system gave a number.
(define-syntax exn:fail:filesystem:errno
  (built-in exn:fail:filesystem:errno #'exn:fail:filesystem exn:fail:filesystem:errno?
            [errno exn:fail:filesystem:errno-errno]))

;;; (exn:fail:filesystem:errno? value)
;;; Whether the value is an error about a file, with the system's number.
(define (exn:fail:filesystem:errno? value)
  (%record-of? value (%exn-type 'exn:fail:filesystem:errno)))

;;; (exn:fail:filesystem:errno-errno exn)
;;; A pair of the system's number for the error, and `posix`.
(define (exn:fail:filesystem:errno-errno error)
  (%record-ref error (%exn-type 'exn:fail:filesystem:errno) 2))

;;; (exn:fail:out-of-memory message marks)
;;; The struct for too much data.
(define-syntax exn:fail:out-of-memory
  (built-in exn:fail:out-of-memory #'exn:fail exn:fail:out-of-memory?))

;;; (exn:fail:unsupported message marks)
;;; The struct for something that is not supported.
(define-syntax exn:fail:unsupported
  (built-in exn:fail:unsupported #'exn:fail exn:fail:unsupported?))

;;; (exn:fail:user message marks)
;;; The struct for a mistake of the program's user.
(define-syntax exn:fail:user (built-in exn:fail:user #'exn:fail exn:fail:user?))

;;; (exn:fail:network message marks)
;;; The struct for an error of a socket, or in looking up a host.
(define-syntax exn:fail:network (built-in exn:fail:network #'exn:fail exn:fail:network?))

;;; (exn:fail:network:errno? value)
;;; Whether the value is an error of a socket for which the system gave a number.
(define (exn:fail:network:errno? value) (%record-of? value (%exn-type 'exn:fail:network:errno)))

;;; (exn:fail:network:errno-errno exn)
;;; A pair of that number and the symbol `posix`.
(define (exn:fail:network:errno-errno error)
  (%record-ref error (%exn-type 'exn:fail:network:errno) 2))

;;; (exn:fail:timeout message marks)
;;; The struct for a `with-timeout` whose time ran out.
(define-syntax exn:fail:timeout (built-in exn:fail:timeout #'exn:fail exn:fail:timeout?))

;;; (exn:fail:syntax message marks forms)
;;; The struct for a syntax error.
(define-syntax exn:fail:syntax
  (built-in exn:fail:syntax #'exn:fail exn:fail:syntax? [exprs exn:fail:syntax-exprs]))

;;; (exn:fail:syntax-exprs exn)
;;; The forms that a syntax error is about.
(define (exn:fail:syntax-exprs error) (%record-ref error (%exn-type 'exn:fail:syntax) 2))

;;; (make-exn message marks)
;;; The same as `exn`.
(define (make-exn message marks) (exn message marks))

;;; (make-exn:fail message marks)
;;; The same as `exn:fail`.
(define (make-exn:fail message marks) (exn:fail message marks))

;;; (make-exn:fail:contract message marks)
;;; The same as `exn:fail:contract`.
(define (make-exn:fail:contract message marks) (exn:fail:contract message marks))

;;; (make-exn:fail:user message marks)
;;; The same as `exn:fail:user`.
(define (make-exn:fail:user message marks) (exn:fail:user message marks))

;;; (continuation-mark-set->context marks)
;;; The frames of a mark set, each as a pair of a name and a `(file line column)` list.
(define (continuation-mark-set->context marks) (%mark-set-trace marks))

;;; (raise-mismatch-error who message value more ...)
;;; Raises a contract error whose message ends with the value. More messages and values may follow.
(define (raise-mismatch-error who message value . more)
  (apply %complain who
         (string-append* (make-list (+ 1 (quotient (length more) 2)) "~a~e"))
         message value more))
