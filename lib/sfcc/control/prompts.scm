;;;; Racket's primitives (Flatt, Yu, Findler and Felleisen 2007). A prompt tag is a cue, and a
;;;; prompt is a `handle` whose handler drops the continuation.

#lang sfcc/base
(require sfcc/primitives)
(provide default-cue make-continuation-prompt-tag continuation-prompt-tag?
         call-with-continuation-prompt abort-current-continuation call-with-composable-continuation
         call/prompt abort/cc call/comp let/cc let/ec within-continuation make-continuation-mark-key
         continuation-mark-key? (internal-out %prompt-handler))

;;; default-cue
;;; The cue of `reset`, `call/cc` and the top-level prompt.
;;;   (handle default-cue (lambda (k v) v) (abort default-cue 1))  ; => 1
(define default-cue (default-continuation-prompt-tag))

;;; (make-continuation-prompt-tag [name])
;;; Racket's name for `new-cue`.
;;;   (cue? (make-continuation-prompt-tag 'tag))  ; => #t
(define make-continuation-prompt-tag
  (case-lambda
    [() (new-cue)]
    [(name) (if (symbol? name)
                (new-cue name)
                (%wrong-type 'make-continuation-prompt-tag "a symbol" name))]))

;;; (continuation-prompt-tag? value)
;;; Racket's name for `cue?`.
(define continuation-prompt-tag? cue?)

;;; (call-with-continuation-prompt f [cue] [handler] argument ...)
;;; Calls `f` under a prompt. An abort to it calls `handler` with its values. With no handler, an
;;; abort gives a thunk, which is called under the prompt again.
;;;   (call/prompt (lambda () (+ 1 (abort/cc default-cue 5))) default-cue list)  ; => (5)
(define (call-with-continuation-prompt f [cue default-cue] [handler #f] . arguments)
  (unless (procedure? f) (%wrong-type 'call-with-continuation-prompt "a procedure" f))
  (unless (cue? cue) (%wrong-type 'call-with-continuation-prompt "a prompt tag" cue))
  (handle cue (%prompt-handler cue handler) (apply f arguments)))

(define (%prompt-handler cue handler)
  (cond [(not handler) (lambda (k thunk) (call-with-continuation-prompt thunk cue))]
        [(procedure? handler) (case-lambda [(k v) (handler v)] [(k . all) (apply handler all)])]
        [else (%wrong-type 'call-with-continuation-prompt "a procedure or #f" handler)]))

;;; (abort-current-continuation cue value ...)
;;; Racket's name for `escape`.
;;;   (prompt (+ 1 (abort-current-continuation default-cue (lambda () 5))))  ; => 5
(define abort-current-continuation escape)

;;; (call-with-composable-continuation f [cue])
;;; Racket's form of `capture`.
;;;   (prompt (+ 1 (call-with-composable-continuation (lambda (k) (k 5)))))  ; => 7
(define (call-with-composable-continuation f [cue default-cue]) (capture cue f))

;;; (call/prompt f [cue] [handler] argument ...)
;;; The short name of `call-with-continuation-prompt`.
;;;   (call/prompt + default-cue #f 1 2)  ; => 3
(define call/prompt call-with-continuation-prompt)

;;; (abort/cc cue value ...)
;;; The short name of `abort-current-continuation`.
;;;   (prompt (abort/cc default-cue (lambda () 5)))  ; => 5
(define abort/cc escape)

;;; (call/comp f [cue])
;;; The short name of `call-with-composable-continuation`.
;;;   (prompt (* 2 (call/comp (lambda (k) (k 5)))))  ; => 20
(define call/comp call-with-composable-continuation)

;;; (let/cc k body ...)
;;; Evaluates the body with `k` bound to its continuation.
;;;   (+ 1 (let/cc k (+ 10 (k 5))))  ; => 6
(define-syntax-rule (let/cc k body ...) (call/cc (lambda (k) body ...)))

;;; (let/ec k body ...)
;;; Evaluates the body with `k` bound to a continuation that can only leave it.
;;;   (+ 1 (let/ec k (+ 10 (k 5))))  ; => 6
(define-syntax-rule (let/ec k body ...) (call/ec (lambda (k) body ...)))

;;; (within-continuation k thunk)
;;; MIT Scheme's name for `call-in-continuation`.
;;;   (+ 1 (let/cc k (within-continuation k (lambda () 5))))  ; => 6
(define within-continuation call-in-continuation)

;;; (continuation-mark-key? value)
;;; Whether `make-continuation-mark-key` made the value.
(define-record-type (continuation-mark-key #:opaque) (mark-key name) continuation-mark-key?
  [name mark-key-name])

;;; (make-continuation-mark-key [name])
;;; A key for marks that is like no other.
;;;   (let ([key (make-continuation-mark-key)])
;;;     (with-continuation-mark key 1 (continuation-mark-set-first #f key)))  ; => 1
(define (make-continuation-mark-key [name 'key])
  (if (symbol? name) (mark-key name) (%wrong-type 'make-continuation-mark-key "a symbol" name)))
