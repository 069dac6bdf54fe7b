;;;; Guile's older streams. Each is a promise of the empty list, or of an element and a stream.
;;;; They mix with the built-in streams.

#lang sfcc/base
(require racket/private/stream)
(provide make-stream stream-car stream-cdr stream-null? list->stream vector->stream port->stream
         stream->list stream->vector stream-fold stream-for-each stream-map)

;;; (make-stream step state)
;;; The stream for which `(step state)` gives a pair of an element and the next state. Any other
;;; result ends it.
;;;   (stream->list (make-stream (lambda (n) (and (< n 3) (cons n (+ n 1)))) 0))  ; => (0 1 2)
(define (make-stream step state)
  (delay (let ([next (step state)])
           (if (pair? next) (cons (car next) (make-stream step (cdr next))) '()))))

;;; (list->stream list)
;;; The stream of a list's elements.
(define (list->stream items) (make-stream values items))

;;; (vector->stream vector)
;;; The stream of a vector's elements.
(define (vector->stream vector) (list->stream (vector->list vector)))

;;; (port->stream port read)
;;; The stream of what `read` takes from the port, up to its end.
(define (port->stream port read)
  (make-stream (lambda (_) (let ([next (read port)]) (and (not (eof-object? next)) (list next))))
               '()))

;;; (stream-fold combine start stream more ...)
;;; Like `fold`, on streams.
(define (stream-fold combine start . streams)
  (if (any stream-null? streams)
      start
      (apply stream-fold combine (apply combine `(,@(map stream-car streams) ,start))
             (map stream-cdr streams))))

;;; (stream->list stream)
;;; A list of the elements.
(define (stream->list stream) (reverse (stream-fold cons '() stream)))

;;; (stream->vector stream)
;;; A vector of the elements.
(define (stream->vector stream) (list->vector (stream->list stream)))

;;; (stream-for-each procedure stream more ...)
;;; Like `for-each`, on streams.
(define (stream-for-each procedure . streams)
  (unless (any stream-null? streams)
    (apply procedure (map stream-car streams))
    (apply stream-for-each procedure (map stream-cdr streams))))

;;; (stream-map procedure stream more ...)
;;; Like `map`, on streams.
(define (stream-map procedure . streams)
  (make-stream (lambda (streams)
                 (and (not (any stream-null? streams))
                      (cons (apply procedure (map stream-car streams)) (map stream-cdr streams))))
               streams))
