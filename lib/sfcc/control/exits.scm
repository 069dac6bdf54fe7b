;;;; Early exits. Each is an `escape`, and one that is only called directly compiles to a jump.

#lang sfcc/base
(require sfcc/primitives sfcc/base/macros)
(provide label subroutine define-subroutine return while break continue foldl/ee all? zahn)

;; A transformer for a name that leaves to `cue`, whether it is called or passed.
(define-syntax-rule (exit-to cue)
  (syntax-rules ()
    [(_) (escape cue (void))]
    [(_ . results) (escape cue . results)]
    [_ (case-lambda [() (escape cue (void))]
                    [(result) (escape cue result)]
                    [results (apply escape cue results)])]))

(define-syntax-rule (with-exit (binder name) body ...)
  (let ([cue (new-cue 'name "this exit was used after the form that it leaves had ended")])
    (handle cue leave-with (binder ([name (exit-to cue)]) body ...))))

;;; (label name body ...)
;;; Evaluates the body with `name` bound to a procedure that leaves it.
;;;   (label out (+ 1 (out 5)))  ; => 5
(define-syntax-rule (label name body ...) (with-exit (let-syntax name) body ...))

;;; (return value ...)
;;; Leaves the `subroutine` in which it is written.
;;;   (subroutine (return 1) 2)  ; => 1
(define-syntax-parameter return
  (%belongs-inside "`return` belongs inside `subroutine` or `define-subroutine`"))

;;; (subroutine body ...)
;;; Evaluates the body, which `return` leaves.
;;;   (subroutine (for-each (lambda (x) (when (even? x) (return x))) '(1 2 3)) 'none)  ; => 2
(define-syntax-rule (subroutine body ...) (with-exit (syntax-parameterize return) body ...))

;;; (define-subroutine (name parameter ...) body ...)
;;; Defines a procedure that `return` leaves.
;;;   (let () (define-subroutine (f x) (when (< x 0) (return 0)) x) (f -5))  ; => 0
(define-syntax-rule (define-subroutine (name . formals) body ...)
  (define (name . formals) (subroutine body ...)))

;;; (break value ...)
;;; Leaves the `while` in which it is written.
;;;   (while #t (break 'done))  ; => done
(define-syntax-parameter break (%belongs-inside "`break` belongs inside `while`"))

;;; (continue)
;;; Goes on to the next round of the `while` in which it is written.
;;;   (let ([n 0]) (while (< n 3) (set! n (+ n 1)) (continue) (set! n 9)) n)  ; => 3
(define-syntax-parameter continue (%belongs-inside "`continue` belongs inside `while`"))

;;; (while test body ...)
;;; Evaluates the body for as long as the test holds, or until a `break`.
;;;   (let ([n 1]) (while (< n 100) (set! n (* n 2))) n)  ; => 128
(define-syntax-rule (while test body ...)
  (label leave
    (let loop ()
      (when test
        (with-exit (syntax-parameterize continue)
          (syntax-parameterize ([break (identifier-syntax leave)]) body ... (void)))
        (loop)))))

;;; (foldl/ee zero list f)
;;; Folds from the left, calling `(f break so-far element)`. Calling `break` ends the fold.
;;;   (foldl/ee 1 '(2 0 x) (lambda (break product n) (if (= n 0) (break 0) (* product n))))  ; => 0
(define (foldl/ee zero elements f)
  (label leave
    (let ([break leave])
      (let loop ([so-far zero] [rest elements])
        (cond [(pair? rest) (loop (f break so-far (car rest)) (cdr rest))]
              [(null? rest) so-far]
              [else (%wrong-type 'foldl/ee "a list" elements)])))))

;;; (all? list test)
;;; Whether the test holds for every element. It stops at the first for which it does not.
;;;   (all? '(2 3 x) even?)  ; => #f
(define (all? elements test)
  (foldl/ee #t elements (lambda (break so-far element) (if (test element) #t (break #f)))))

;;; (zahn ([(event parameter ...) handler ...] ...) body ...)
;;; Zahn's construct. Calling an event leaves the body and runs that event's handler.
;;;   (zahn ([(found x) (list 'found x)]) (for-each found '(1 2)) 'none)  ; => (found 1)
(define-syntax-rule (zahn ([(event . formals) handler ...] ...) body ...)
  (let ([cue (new-cue 'zahn "this event was called after its `zahn` had ended")])
    (handle cue (lambda (k run-handler) (run-handler))
      (let ([event (lambda formals (escape cue (lambda () handler ...)))] ...)
        body ...))))
