;;;; Guile's exceptions with keys, and its prompts.

(provide %throw-with-key %catch-by-key false-if-exception raise-exception
         call-with-prompt abort-to-prompt make-prompt-tag)

(define-record-type thrown (make-thrown key arguments) thrown?
  [key thrown-key]
  [arguments thrown-arguments])

(define (%throw-with-key key arguments) (raise (make-thrown key arguments)))

;; The key and the arguments that a handler gets for anything raised.
(define (keyed raised)
  (define (from-error key) (list key #f "~A" (list (exn-message raised)) #f))
  (cond [(thrown? raised) (cons (thrown-key raised) (thrown-arguments raised))]
        [(symbol? raised) (list raised)]
        [(exn:fail:contract:divide-by-zero? raised) (from-error 'numerical-overflow)]
        [(exn:fail:contract:variable? raised) (from-error 'unbound-variable)]
        [(exn:fail:contract:arity? raised) (from-error 'wrong-number-of-args)]
        [(exn:fail:contract? raised) (from-error 'wrong-type-arg)]
        [(exn:fail:filesystem? raised) (from-error 'system-error)]
        [(exn? raised) (from-error 'misc-error)]
        [else (list '%exception raised)]))

(define (%catch-by-key key thunk handler)
  (with-handlers ([(lambda (raised) (or (eq? key #t) (eq? key (car (keyed raised)))))
                   (lambda (raised) (apply handler (keyed raised)))])
    (thunk)))

;;; (false-if-exception expression)
;;; The value of the expression, or `#f` if it raises.
;;;   (false-if-exception (car 1))  ; => #f
(define-syntax-rule (false-if-exception expression) (try expression (catch _ #f)))

;;; (raise-exception value [#:continuable? continuable?])
;;; Guile's name for `raise` and `raise-continuable`.
(define (raise-exception value #:continuable? [continuable? #f])
  (if continuable? (raise-continuable value) (raise value)))

;; In Guile any value is a prompt tag.
(define cues-of-tags (make-hasheqv))

(define (cue-of tag) (if (cue? tag) tag (hash-ref! cues-of-tags tag (lambda () (new-cue tag)))))

;;; (make-prompt-tag [name])
;;; Guile's name for `new-cue`.
(define make-prompt-tag new-cue)

;;; (call-with-prompt tag thunk handler)
;;; Guile's form of `handle`. The tag may be any value.
;;;   (call-with-prompt 'p (lambda () (+ 1 (abort-to-prompt 'p 5))) (lambda (k v) (k v)))  ; => 6
(define (call-with-prompt tag thunk handler) (handle (cue-of tag) handler (thunk)))

;;; (abort-to-prompt tag value ...)
;;; Guile's form of `abort`.
(define (abort-to-prompt tag . results) (apply abort (cue-of tag) results))
