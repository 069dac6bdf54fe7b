;;;; Between generators and sequences.

#lang sfcc/base
(require sfcc/control/coroutines racket/private/sequence-operations racket/private/stream)
(provide infinite-generator sequence->generator sequence->repeated-generator sequence-generate)

;;; (infinite-generator body ...)
;;; A generator that evaluates the body again and again.
;;;   (let ([g (infinite-generator (yield 1) (yield 2))]) (list (g) (g) (g)))  ; => (1 2 1)
(define-syntax-rule (infinite-generator body ...)
  (generator () (let loop () body ... (loop))))

;;; (sequence->generator sequence)
;;; A generator that yields each element, and then gives void.
(define (sequence->generator sequence) (generator () (sequence-for-each yield sequence)))

;;; (sequence->repeated-generator sequence)
;;; A generator that yields each element, and then starts again.
(define (sequence->repeated-generator sequence)
  (infinite-generator (sequence-for-each yield sequence)))

;;; (sequence-generate sequence)
;;; Two thunks: one says whether an element is left, and the other takes it.
;;;   (let-values ([(more? next) (sequence-generate '(1))]) (list (next) (more?)))  ; => (1 #f)
(define (sequence-generate sequence)
  (let ([rest (sequence->stream (in-values-sequence sequence))])
    (values (lambda () (not (stream-empty? rest)))
            (lambda ()
              (apply values (begin0 (stream-first rest) (set! rest (stream-rest rest))))))))
