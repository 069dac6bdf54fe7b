;;;; The bindings of all parameters at once, to carry to another continuation.

#lang sfcc/base
(require sfcc/primitives sfcc/data/checks sfcc/data/search)
(provide current-parameterization parameterization? call-with-parameterization)

;;; (parameterization? value)
;;; Whether `current-parameterization` made the value.
(define-record-type (parameterization #:opaque) (parameterization-of cells) parameterization?
  ;; An association list from parameters to the cells that their marks hold.
  [cells parameterization-cells])

(define (bound-parameters) (remove-duplicates (%bound-parameters) eq?))

;;; (current-parameterization)
;;; The current bindings of all parameters.
;;;   (parameterization? (current-parameterization))  ; => #t
(define (current-parameterization)
  (define (binding parameter)
    (cons parameter (continuation-mark-set-first #f parameter #f (%root-cue))))
  (parameterization-of (map binding (bound-parameters))))

;;; (call-with-parameterization parameterization thunk)
;;; Calls the thunk with these bindings of parameters in place of the current ones.
;;;   (let* ([p (make-parameter 1)] [saved (parameterize ([p 2]) (current-parameterization))])
;;;     (call-with-parameterization saved p))  ; => 2
(define (call-with-parameterization parameterization thunk)
  (%check 'call-with-parameterization parameterization? "a parameterization" parameterization)
  ;; A mark that holds no cell hides the bindings under it.
  (let bind ([cells (append (map (lambda (parameter) (cons parameter #f)) (bound-parameters))
                            (parameterization-cells parameterization))])
    (if (null? cells)
        (thunk)
        (with-continuation-mark (caar cells) (cdar cells) (bind (cdr cells))))))
