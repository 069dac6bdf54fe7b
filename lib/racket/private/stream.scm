;;;; Streams: lists whose parts are computed when they are first needed, and then remembered.
;;;;
;;;; Every stream procedure takes all three kinds: those of `stream-cons`, which delays both its
;;;; parts; those of `cons-stream`, which are pairs with a promise for a cdr; and plain lists.

#lang sfcc/base
(require sfcc/primitives sfcc/control/shift-reset racket/private/for racket/private/loop)
(provide stream? stream-cons stream-lazy stream stream* cons-stream empty-stream the-empty-stream
         stream-nil stream-empty? stream-null? empty-stream? stream-pair? stream-first stream-car
         stream-rest stream-cdr for/stream for*/stream (internal-out %stream?))

;; The state says what `head` holds:
;;   lazy     a thunk that gives a stream
;;   same     a stream that has the same elements
;;   delayed  a thunk that gives the first element, with the others in `tail`
;;   ready    the first element, with the others in `tail`
(define-record-type (<stream> #:opaque) (make-stream state head tail) %stream?
  (state state set-state!)
  (head head set-head!)
  (tail tail))

(define (become! stream new-state new-head)
  (set-state! stream new-state)
  (set-head! stream new-head))

(define (in-state? stream wanted)
  (and (%stream? stream) (eq? (state stream) wanted)))

;; Runs a stream until it is the empty list, a pair, or a record that has a first element. A lazy
;; stream that gives another takes over its thunk, so a long chain of them needs no space.
(define (settle who stream)
  (cond [(not (%stream? stream))
         (cond [(or (pair? stream) (null? stream)) stream]
               [(any-set? stream) (%set-members stream)]
               [(promise? stream) (from-promise who stream)]
               [else (from-struct who stream)])]
        [(eq? (state stream) 'same) (settle who (head stream))]
        [(eq? (state stream) 'lazy)
         (let ([next (original ((head stream)))])
           (cond [(not (eq? (state stream) 'lazy))]
                 [(eq? next stream) (error who "the stream is defined as itself")]
                 [(in-state? next 'lazy) (set-head! stream (head next)) (become! next 'same stream)]
                 [else (become! stream 'same next)]))
         (settle who stream)]
        [else stream]))

(define (any-set? value) (or (set? value) (set-mutable? value)))

;; Guile's `(ice-9 streams)` makes a promise of the empty list, or of an element and a stream.
(define (from-promise who promise)
  (let ([forced (force promise)])
    (cond [(null? forced) '()]
          [(pair? forced) (make-stream 'ready (car forced) (cdr forced))]
          [else (%wrong-type who "a stream" promise)])))

;; The stream that a struct with `prop:stream` stands for.
(define (from-struct who struct)
  (let ([methods (or (%record-property struct 'stream) (%wrong-type who "a stream" struct))])
    (if ((vector-ref methods 0) struct)
        '()
        (stream-cons ((vector-ref methods 1) struct) ((vector-ref methods 2) struct)))))

(define (original stream)
  (if (in-state? stream 'same) (original (head stream)) stream))

;;; (stream? value)
;;; Whether the value is a stream of any kind, a list or a set.
(define (stream? value)
  (or (%stream? value) (and (pair? value) (promise? (cdr value))) (list? value) (any-set? value)
      (vector? (%record-property value 'stream))))

;;; (stream-lazy expression)
;;; The stream that the expression gives, which is not evaluated until the stream is used.
(define-syntax-rule (stream-lazy expression)
  (make-stream 'lazy (lambda () expression) #f))

;;; (stream-cons first rest)
;;; A stream that evaluates each of its two parts when that is first needed.
;;;   (stream-first (stream-cons 1 (error "never reached")))  ; => 1
(define-syntax stream-cons
  (syntax-rules ()
    [(_ first rest) (make-stream 'delayed (lambda () first) (stream-lazy rest))]
    [(_ #:eager first rest) (make-stream 'ready first (stream-lazy rest))]
    [(_ first #:eager rest) (make-stream 'delayed (lambda () first) rest)]
    [(_ #:eager first #:eager rest) (make-stream 'ready first rest)]))

;;; (cons-stream first rest)
;;; `(cons first (delay rest))`: the stream of Structure and Interpretation of Computer Programs.
;;;   (stream-car (stream-cdr (cons-stream 1 (cons-stream 2 '()))))  ; => 2
(define-syntax-rule (cons-stream first rest)
  (cons first (delay rest)))

;;; (stream element ...)
;;; A stream of the elements, each evaluated when it is first needed.
(define-syntax-rule (stream element ...)
  (stream* element ... empty-stream))

;;; (stream* element ... rest)
;;; Like `stream`, but goes on with the stream `rest`.
(define-syntax stream*
  (syntax-rules ()
    [(_ rest) (stream-lazy rest)]
    [(_ first . others) (stream-cons first #:eager (stream* . others))]))

;;; empty-stream
;;; The stream with no elements.
(define empty-stream (make-stream 'same '() #f))

;;; the-empty-stream
;;; The empty list, which ends a stream made by `cons-stream`.
(define the-empty-stream '())

;;; stream-nil
;;; The same as `the-empty-stream`.
(define stream-nil '())

;;; (stream-empty? stream)
;;; Whether the stream has no elements.
(define (stream-empty? stream)
  (null? (settle 'stream-empty? stream)))

;;; (stream-null? stream)
;;; The same as `stream-empty?`.
(define stream-null? stream-empty?)

;;; (empty-stream? stream)
;;; The same as `stream-empty?`.
(define empty-stream? stream-empty?)

;;; (stream-pair? value)
;;; Whether the value is a stream with at least one element.
(define (stream-pair? value)
  (and (stream? value) (not (stream-empty? value))))

(define (refuse-empty who stream)
  (%wrong-type who "a stream that is not empty" stream))

;;; (stream-first stream)
;;; The first element.
(define (stream-first stream)
  (let ([cell (settle 'stream-first stream)])
    (cond [(pair? cell) (car cell)]
          [(null? cell) (refuse-empty 'stream-first stream)]
          [else (when (eq? (state cell) 'delayed)
                  (let ([element ((head cell))])
                    (when (eq? (state cell) 'delayed)
                      (become! cell 'ready element))))
                (head cell)])))

;;; (stream-rest stream)
;;; The stream without its first element.
(define (stream-rest stream)
  (let ([cell (settle 'stream-rest stream)])
    (cond [(null? cell) (refuse-empty 'stream-rest stream)]
          [(not (pair? cell)) (tail cell)]
          [(promise? (cdr cell)) (force (cdr cell))]
          [else (cdr cell)])))

;;; (stream-car stream)
;;; The same as `stream-first`.
(define stream-car stream-first)

;;; (stream-cdr stream)
;;; The same as `stream-rest`.
(define stream-cdr stream-rest)

;;; (for/stream (clause ...) body ...)
;;; Like `for/list`, but makes a stream, and takes each turn only when it is needed.
;;;   (stream-ref (for/stream ([i (in-naturals)]) (* i i)) 3)  ; => 9
(define-syntax-rule (for/stream clauses body ...)
  (%split-body (stream-of-turns) clauses () body ...))

(define-syntax-rule (stream-of-turns clauses body)
  (let ([cue (new-cue 'for/stream)])
    (stream-lazy
     (reset-at cue
       (for clauses (shift-at cue go-on (stream-cons body (go-on (void)))))
       empty-stream))))

;;; (for*/stream (clause ...) body ...)
;;; Like `for/stream`, with nested clauses.
(define-syntax-rule (for*/stream clauses body ...)
  (for/stream (#:nested . clauses) body ...))
