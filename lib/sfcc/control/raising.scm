;;;; The ways to raise an error, beside `error`. Their messages are Racket's.

#lang sfcc/base
(require sfcc/primitives sfcc/control/errors sfcc/control/exceptions)
(provide raise-user-error raise-argument-error raise-result-error raise-arguments-error
         raise-type-error raise-range-error raise-arity-error assertion-violation
         (internal-out %raise-exn))

(define (%raise-exn type message . fields)
  (raise (apply %record (%exn-type type) message (current-continuation-marks) fields)))

(define (refuse template . parts)
  (%raise-exn 'exn:fail:contract (apply format template parts)))

;; A line for the label, and one for each value.
(define (listed label values)
  (if (null? values)
      ""
      (apply string-append "\n  " label "...:" (map (lambda (it) (format "\n   ~e" it)) values))))

(define (ordinal n)
  (format "~a~a" n (case (if (<= 11 (modulo n 100) 13) 0 (modulo n 10))
                     [(1) "st"] [(2) "nd"] [(3) "rd"] [else "th"])))

;;; (raise-user-error message value ...)
;;; Like `error`, for a mistake that the program's user made.
;;;   (with-handlers ([exn:fail:user? exn-message]) (raise-user-error "no file"))  ; => "no file"
(define (raise-user-error . arguments)
  (%raise-exn 'exn:fail:user (with-handlers ([exn? exn-message]) (apply error arguments))))

;; `all` is empty, or else `value` is a position in it.
(define (violation who expected label noun value all)
  (refuse "~a: contract violation\n  expected: ~a\n  ~a: ~e~a" who expected label
          (if (null? all) value (list-ref all value))
          (if (< (length all) 2)
              ""
              (format "\n  ~a position: ~a~a" noun (ordinal (+ value 1))
                      (listed (format "other ~as" noun)
                              (append (take all value) (drop all (+ value 1))))))))

;;; (raise-argument-error who expected value)
;;; (raise-argument-error who expected position value ...)
;;; Raises a contract error that says what `who` expected, and what it was given.
;;;   (guard (e [#t (exn:fail:contract? e)]) (raise-argument-error 'f "pair?" 1))  ; => #t
(define (raise-argument-error who expected value . all)
  (violation who expected "given" "argument" value all))

;;; (raise-result-error who expected value)
;;; Like `raise-argument-error`, for a result.
;;;   (guard (e [#t (exn:fail:contract? e)]) (raise-result-error 'f "pair?" 1))  ; => #t
(define (raise-result-error who expected value . all)
  (violation who expected "result" "result" value all))

;;; (raise-type-error who expected value)
;;; An older form of `raise-argument-error`.
;;;   (guard (e [#t (exn-message e)]) (raise-type-error 'f "pair" 1))
;;;   ; => "f: expected argument of type <pair>; given: 1"
(define (raise-type-error who expected value . all)
  (refuse "~a: expected argument of type <~a>; given: ~e"
          who expected (if (null? all) value (list-ref all value))))

;;; (raise-arguments-error who message name value ...)
;;; Raises a contract error with a line for each name and value.
;;;   (guard (e [#t (exn-message e)]) (raise-arguments-error 'f "big" "n" 7))  ; => "f: big\n  n: 7"
(define (raise-arguments-error who message . details)
  (let loop ([text (format "~a: ~a" who message)] [details details])
    (if (null? details)
        (refuse "~a" text)
        (loop (format "~a\n  ~a: ~e" text (car details) (cadr details)) (cddr details)))))

;;; (raise-range-error who kind prefix index value lowest highest [other-lowest])
;;; Raises a contract error for an index that is out of range for a value of that kind.
;;;   (guard (e [#t (exn-message e)]) (raise-range-error 'f "deque" "" 3 '() 0 -1))
;;;   ; => "f: index is out of range for empty deque\n  index: 3"
(define (raise-range-error who kind prefix index value lowest highest [other-lowest #f])
  (if (< highest lowest)
      (refuse "~a: ~aindex is out of range for empty ~a\n  ~aindex: ~a"
              who prefix kind prefix index)
      (refuse "~a: ~aindex is out of range\n  ~aindex: ~a\n  valid range: [~a, ~a]\n  ~a: ~e"
              who prefix prefix index lowest highest kind value)))

;;; (raise-arity-error who arity argument ...)
;;; Raises the error for a call of `who`, a name or a procedure, with the wrong number of arguments.
;;;   (guard (e [#t (exn:fail:contract:arity? e)]) (raise-arity-error 'f 2 'one))  ; => #t
(define (raise-arity-error who arity . arguments)
  (%raise-exn 'exn:fail:contract:arity
              (format "~a: arity mismatch;\n ~a~a\n  given: ~a~a"
                      (if (procedure? who) (object-name who) who)
                      "the expected number of arguments does not match the given number"
                      (cond [(integer? arity) (format "\n  expected: ~a" arity)]
                            [(arity-at-least? arity)
                             (format "\n  expected: at least ~a" (arity-at-least-value arity))]
                            [else ""])
                      (length arguments)
                      (listed "arguments" arguments))))

;;; (assertion-violation who message irritant ...)
;;; The form that R6RS has of `error`.
;;;   (guard (e [#t (error? e)]) (assertion-violation 'f "too big" 7))  ; => #t
(define assertion-violation error)
