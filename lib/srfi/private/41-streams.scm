;;;; The rest of SRFI 41. The two names that Racket uses otherwise carry a prefix here.

#lang sfcc/base
(require sfcc/data/lists sfcc/data/ports racket/common)
(provide stream-null stream-lambda define-stream stream-let stream-match stream-of port->stream
         stream-concat stream-constant stream-drop stream-drop-while stream-take-while stream-from
         stream-range stream-iterate stream-reverse stream-scan stream-unfold stream-unfolds
         stream-zip (internal-out %srfi-41:stream-take %srfi-41:stream->list))

;;; stream-null
;;; The same as `empty-stream`.
(define stream-null empty-stream)

;;; (stream-lambda formals body ...)
;;; A procedure whose body gives a stream, and is not evaluated until that stream is used.
(define-syntax-rule (stream-lambda formals body ...)
  (lambda formals (stream-lazy (let () body ...))))

;;; (define-stream (name . formals) body ...)
;;; Defines a `stream-lambda`.
(define-syntax-rule (define-stream (name . formals) body ...)
  (define name (stream-lambda formals body ...)))

;;; (stream-let name ([variable value] ...) body ...)
;;; A named `let` whose procedure is a `stream-lambda`.
(define-syntax-rule (stream-let name ([variable value] ...) body ...)
  (let name ([variable value] ...) (stream-lazy (let () body ...))))

;;; (stream-match stream [pattern [test] result] ...)
;;; The result of the first clause whose pattern, a list or dotted list of names, fits the stream.
;;;   (stream-match (stream 1 2 3) [(a) 'one] [(a b . _) (+ a b)])  ; => 3
(define-syntax stream-match
  (syntax-rules ()
    [(_ stream) (error 'stream-match "no matching clause for ~s" stream)]
    [(_ stream [pattern result] . clauses) (stream-match stream [pattern #t result] . clauses)]
    [(_ stream [pattern test result] . clauses)
     (let* ([subject stream]
            [next (lambda () (stream-match subject . clauses))])
       (match-elements subject pattern (if test result (next)) (next)))]))

(define-syntax match-elements
  (syntax-rules (_)
    [(match-elements stream () success failure) (if (stream-empty? stream) success failure)]
    [(match-elements stream _ success failure) success]
    [(match-elements stream (_ . patterns) success failure)
     (if (stream-empty? stream)
         failure
         (let ([rest (stream-rest stream)])
           (match-elements rest patterns success failure)))]
    [(match-elements stream (name . patterns) success failure)
     (match-elements stream (_ . patterns) (let ([name (stream-first stream)]) success) failure)]
    [(match-elements stream name success failure) (let ([name stream]) success)]))

;;; (stream-of expression clause ...)
;;; The expression's values. A clause is `(name in stream)`, `(name is value)` or a test.
;;;   (stream->list (stream-of (* x x) (x in (stream-range 0 5)) (even? x)))  ; => (0 4 16)
(define-syntax-rule (stream-of expression clause ...)
  (stream-lazy (comprehend expression '() clause ...)))

(define-syntax comprehend
  (syntax-rules (in is)
    [(_ expression after) (stream-cons expression after)]
    [(_ expression after (name in stream) . clauses)
     (stream-let next ([rest stream])
       (if (stream-empty? rest)
           after
           (let ([name (stream-first rest)])
             (comprehend expression (next (stream-rest rest)) . clauses))))]
    [(_ expression after (name is value) . clauses)
     (let ([name value]) (comprehend expression after . clauses))]
    [(_ expression after test . clauses)
     (if test (comprehend expression after . clauses) after)]))

;;; (port->stream [port])
;;; The characters of the port, read as they are needed.
(define (port->stream [port (current-input-port)])
  (sequence->stream (in-input-port-chars port)))

;;; (stream-concat streams)
;;; The elements of each stream in a stream of streams.
(define (stream-concat streams)
  (stream-of element (inner in streams) (element in inner)))

;;; (stream-constant element ...)
;;; The elements, over and over.
(define (stream-constant . elements)
  (sequence->stream (in-cycle elements)))

;;; (stream-drop count stream)
;;; The stream without its first `count` elements, or as many as it has.
(define (stream-drop count stream)
  (stream-lazy
   (if (or (<= count 0) (stream-empty? stream))
       stream
       (stream-drop (- count 1) (stream-rest stream)))))

;;; (stream-drop-while test stream)
;;; The stream from the first element that fails the test.
(define (stream-drop-while test stream)
  (stream-lazy
   (if (and (not (stream-empty? stream)) (test (stream-first stream)))
       (stream-drop-while test (stream-rest stream))
       stream)))

;;; (stream-take-while test stream)
;;; The elements before the first that fails the test.
(define (stream-take-while test stream)
  (stream-lazy
   (if (and (not (stream-empty? stream)) (test (stream-first stream)))
       (stream-cons (stream-first stream) (stream-take-while test (stream-rest stream)))
       '())))

;;; (stream-from start [step])
;;; The numbers from `start`, without end.
(define (stream-from start [step 1])
  (stream-iterate (lambda (n) (+ n step)) start))

;;; (stream-range start end [step])
;;; The numbers from `start` that come before `end`, going up or down.
(define (stream-range start end [step (if (< start end) 1 -1)])
  (in-range start end step))

;;; (stream-iterate next start)
;;; `start`, `(next start)`, `(next (next start))` and so on.
(define (stream-iterate next start)
  (stream-cons #:eager start (stream-iterate next (next start))))

;;; (stream-reverse stream)
;;; The elements, last first.
(define (stream-reverse stream)
  (stream-let gather ([stream stream] [reversed '()])
    (if (stream-empty? stream)
        reversed
        (gather (stream-rest stream) (stream-cons (stream-first stream) reversed)))))

;;; (stream-scan combine start stream)
;;; Every partial result of `stream-fold`.
;;;   (stream->list (stream-scan + 0 (stream 1 2 3)))  ; => (0 1 3 6)
(define (stream-scan combine start stream)
  (stream-cons #:eager start
               (if (stream-empty? stream)
                   '()
                   (stream-scan combine (combine start (stream-first stream))
                                (stream-rest stream)))))

;;; (stream-unfold element continue? next seed)
;;; `(element seed)` for each seed made by `next`, for as long as it passes `continue?`.
(define (stream-unfold element continue? next seed)
  (stream-map element (stream-take-while continue? (stream-iterate next seed))))

;;; (stream-unfolds step seed)
;;; Several streams at once. `(step seed)` gives the next seed and then, for each stream, a list of
;;; elements to add, #f to add none, or the empty list to end it.
(define (stream-unfolds step seed)
  (define steps
    (stream-let from ([seed seed])
      (let-values ([(seed . results) (step seed)])
        (stream-cons #:eager results (from seed)))))
  (define (output index)
    (stream-concat
     (stream-filter values
                    (stream-take-while (lambda (result) (not (null? result)))
                                       (stream-map (lambda (results) (list-ref results index))
                                                   steps)))))
  (apply values (build-list (length (stream-first steps)) output)))

;;; (stream-zip stream ...)
;;; Lists of one element from each stream, until one runs out.
(define (stream-zip stream . others)
  (apply stream-map list stream others))

(define (%srfi-41:stream-take count stream)
  (stream-lazy
   (if (or (<= count 0) (stream-empty? stream))
       '()
       (stream-cons (stream-first stream)
                    (%srfi-41:stream-take (- count 1) (stream-rest stream))))))

(define %srfi-41:stream->list
  (case-lambda
    [(stream) (stream->list stream)]
    [(limit stream) (stream->list stream limit)]))
