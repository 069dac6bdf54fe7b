;;;; Promises. A chain of `delay-force` is forced in constant space.

#lang sfcc/base
(provide delay delay-force lazy make-promise promise? promise-forced? force)

;;; (promise? value)
;;; Whether the value is a promise.
(define-record-type (promise #:opaque) (promise-of state) promise?
  ;; A pair that promises can share: `#t` and the value, or `#f` and a thunk that gives a promise.
  [state promise-state set-promise-state!])

(define (make-lazy thunk) (promise-of (cons #f thunk)))

;;; (delay-force expression)
;;; A promise for the value of the promise that the expression gives.
(define-syntax-rule (delay-force expression) (make-lazy (lambda () expression)))

;;; (lazy body ...)
;;; Racket's name for `delay-force`.
(define-syntax-rule (lazy body ...) (delay-force (let () body ...)))

;;; (delay body ...)
;;; A promise to evaluate the body once, when it is first forced.
;;;   (force (delay (+ 1 2)))  ; => 3
(define-syntax-rule (delay body ...) (delay-force (promise-of (cons #t (let () body ...)))))

;;; (make-promise value)
;;; A promise that has been kept already, or the value itself if it is a promise.
(define (make-promise value) (if (promise? value) value (promise-of (cons #t value))))

;;; (promise-forced? promise)
;;; Whether the promise has its value.
(define (promise-forced? promise) (car (promise-state promise)))

;;; (force promise)
;;; The value of a promise. Anything else is its own value.
(define (force promise)
  (cond [(not (promise? promise)) promise]
        [(promise-forced? promise) (cdr (promise-state promise))]
        [else
         (let* ([next (make-promise ((cdr (promise-state promise))))]
                [state (promise-state promise)])
           ;; The thunk may have forced this very promise, and the first value stands.
           (unless (car state)
             (set-car! state (car (promise-state next)))
             (set-cdr! state (cdr (promise-state next)))
             (set-promise-state! next state))
           (force promise))]))
