;;;; Showing the calls of a procedure, and their results, as Racket does.

#lang sfcc/base
(require sfcc/base/formals sfcc/control/prompts sfcc/data/checks sfcc/data/strings sfcc/data/text)
(provide trace untrace trace-define trace-let trace-lambda)

(define-record-type (traced #:procedure call-traced) (make-traced name procedure) traced?
  [name traced-name]
  [procedure traced-procedure])

(define depth-key (make-continuation-mark-key 'trace))

(define (show arrow depth text)
  (printf "~a~a~n"
          (if (< depth 10)
              (build-string (+ depth 1) (lambda (column) (if (even? column) arrow #\space)))
              (format "~a ~a ~a ~a[~a] " arrow arrow arrow arrow depth))
          text))

(define (printed values)
  (map (lambda (value) (format (if (keyword? value) "~s" "~v") value)) values))

(define call-traced
  (%with-any-keywords (call-traced traced) (lambda (traced . arguments) (follow traced arguments))))

;; A tail call finds its caller's mark on its own frame, and stands in for that call.
(define (follow traced arguments)
  (define (call depth)
    (show #\> depth (cons (traced-name traced) (printed (map %keyword-of arguments))))
    (with-continuation-mark depth-key depth (%forward (traced-procedure traced) arguments)))
  (call-with-immediate-continuation-mark
   depth-key
   (lambda (own)
     (if own
         (call own)
         (let ([depth (+ 1 (continuation-mark-set-first #f depth-key -1))])
           (receive results (call depth)
             (show #\< depth (string-join (printed results) "\n "))
             (apply values results)))))))

;;; (trace name ...)
;;; Makes each procedure show its calls and results.
(define-syntax-rule (trace name ...) (begin (set! name (make-traced 'name (untraced name))) ...))

;;; (untrace name ...)
;;; Undoes `trace`.
(define-syntax-rule (untrace name ...) (begin (set! name (untraced name)) ...))

(define (untraced procedure)
  (%check-procedure 'trace procedure)
  (if (traced? procedure) (traced-procedure procedure) procedure))

;;; (trace-define (name parameter ...) body ...)
;;; Defines a procedure that is traced.
(define-syntax trace-define
  (syntax-rules ()
    [(_ (name . formals) body ...) (trace-define name (lambda formals body ...))]
    [(_ name procedure) (define name (make-traced 'name procedure))]))

;;; (trace-let name ([variable value] ...) body ...)
;;; A named `let` that is traced.
(define-syntax-rule (trace-let name ([variable value] ...) body ...)
  ((let () (trace-define (name variable ...) body ...) name) value ...))

;;; (trace-lambda #:name name (parameter ...) body ...)
;;; A procedure that is traced.
(define-syntax-rule (trace-lambda #:name name formals body ...)
  (make-traced 'name (lambda formals body ...)))
