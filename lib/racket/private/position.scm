;;;; What a sequence is at run time.
;;;;
;;;; Walking a sequence moves through positions. A position is the empty list at the end, a pair of
;;;; an element and the next position, or something that leads to one of those: a thunk, a promise
;;;; or a stream. So a list is its own position, and going back to a position is safe.

#lang sfcc/base
(require sfcc/primitives sfcc/control/coroutines sfcc/control/raising racket/private/mutable-lists
         racket/private/stream)
(provide sequence?
         (internal-out %make-sequence %start %call-with-position %next %next-single %next-several
                       %element %element->list %indexed-position %port-position %hash-position))

;; `start` makes the first position. It gets a procedure to call with each coroutine that must be
;; closed when the walk ends.
(define-record-type (sequence #:opaque) (%make-sequence start) made-sequence?
  (start sequence-start))

;; An element that is not exactly one value.
(define-record-type several (make-several items) several?
  (items several-items))

(define %element
  (case-lambda
    [(only) only]
    [items (make-several items)]))

(define (%element->list element)
  (if (several? element) (several-items element) (list element)))

;;; (sequence? value)
;;; Whether `for` can walk the value: a count, list, vector, string, bytevector, table, set, stream,
;;; input port or coroutine, or the result of an `in-` procedure.
;;;   (map sequence? '(3 "abc" x))  ; => (#t #t #f)
(define (sequence? value)
  (or (exact-nonnegative-integer? value) (vector? value) (string? value) (bytevector? value)
      (stream? value) (hash? value) (set? value) (made-sequence? value) (input-port? value)
      (coroutine? value) (set-mutable? value) (mpair? value)
      (procedure? (%record-property value 'sequence))))

(define (%start sequence own!)
  (define (indexed ref length)
    (%indexed-position sequence ref 0 (length sequence) 1))
  (cond [(exact-nonnegative-integer? sequence) (count-position 0 sequence)]
        [(or (pair? sequence) (null? sequence) (%stream? sequence)) sequence]
        [(vector? sequence) (indexed vector-ref vector-length)]
        [(string? sequence) (indexed string-ref string-length)]
        [(bytevector? sequence) (indexed bytevector-u8-ref bytevector-length)]
        [(made-sequence? sequence) ((sequence-start sequence) own!)]
        [(hash? sequence) (%hash-position sequence)]
        [(or (set? sequence) (set-mutable? sequence))
         (table-position sequence 'members %set-members values)]
        [(input-port? sequence) (%port-position read-u8 sequence)]
        [(coroutine? sequence) (own! sequence) (coroutine-position sequence)]
        [(mpair? sequence) (mlist->list sequence)]
        [(%record-property sequence 'sequence)
         => (lambda (convert) (%start (convert sequence) own!))]
        [(stream? sequence) sequence]
        [else (%wrong-type 'for "a sequence" sequence)]))

;; Calls `walk` with the first position, and closes the sequence's coroutines when it finishes.
(define (%call-with-position sequence walk)
  (if (or (pair? sequence) (null? sequence))
      (walk sequence)
      (let* ([owned '()]
             [position (%start sequence (lambda (coroutine) (set! owned (cons coroutine owned))))])
        (if (null? owned)
            (walk position)
            (%call-walking owned (lambda () (walk position)))))))

(define (count-position n end)
  (if (< n end)
      (cons n (lambda () (count-position (+ n 1) end)))
      '()))

(define (%indexed-position items ref i end step)
  (if (if (< step 0) (> i end) (< i end))
      (lambda () (cons (ref items i) (%indexed-position items ref (+ i step) end step)))
      '()))

(define (table-position table part list-all element)
  (let from ([rest (or (%table-batch table part 0) (list-all table))])
    (cond [(pair? rest) (lambda () (cons (element (car rest)) (from (cdr rest))))]
          [(null? rest) '()]
          [else (from (%table-batch table part rest))])))

(define (%hash-position table)
  (table-position table 'pairs hash->list (lambda (entry) (%element (car entry) (cdr entry)))))

(define (%port-position read-item port)
  (define (position)
    (let ([item (read-item port)])
      (if (eof-object? item) '() (cons item position))))
  position)

(define (coroutine-position coroutine)
  (define (position)
    (%coroutine-next coroutine
                     (lambda results (cons (apply %element results) position))
                     (lambda results '())))
  position)

;; The pair or empty list that a position leads to.
(define (%next position)
  (cond [(or (pair? position) (null? position)) position]
        [(procedure? position) (%next (position))]
        [(promise? position) (%next (force position))]
        [(not (stream? position)) (%wrong-type 'for "a list" position)]
        [(stream-empty? position) '()]
        [else (cons (stream-first position) (stream-rest position))]))

(define (%next-single position)
  (let ([cell (%next position)])
    (when (and (pair? cell) (several? (car cell)))
      (wrong-count 1 (several-items (car cell))))
    cell))

;; Like `%next`, but the element is a list of `count` values.
(define (%next-several position count)
  (let ([cell (%next position)])
    (if (null? cell)
        cell
        (let ([items (%element->list (car cell))])
          (unless (= (length items) count)
            (wrong-count count items))
          (cons items (cdr cell))))))

(define (wrong-count count items)
  (raise-arguments-error 'for "the clause needs one name for each value of an element"
                         "names" count "values" items))
