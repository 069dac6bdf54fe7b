;;;; Procedures on any sequence.

#lang sfcc/base
(require sfcc/control/raising sfcc/data/checks racket/private/for racket/private/position
         racket/private/sequence-combinations racket/private/stream
         racket/private/stream-operations)
(provide empty-sequence in-values-sequence sequence->list sequence->stream sequence-length
         sequence-ref sequence-tail sequence-append sequence-map sequence-filter
         sequence-add-between sequence-for-each sequence-fold sequence-count sequence-andmap
         sequence-ormap in-values*-sequence)

;;; empty-sequence
;;; A sequence with no elements.
(define empty-sequence '())

(define (call-on procedure element)
  (apply procedure (%element->list element)))

;;; (in-values-sequence sequence)
;;; The same sequence with each element as one value: a list of the values that it had.
(define (in-values-sequence sequence) (sequence-map list sequence))

;;; (in-values*-sequence sequence)
;;; Like `in-values-sequence`, but a single value that is not a list stays as it is.
;;;   (sequence->list (in-values*-sequence '(1 (2))))  ; => (1 ((2)))
(define (in-values*-sequence sequence)
  (sequence-map (case-lambda [(item) (if (list? item) (list item) item)] [items items]) sequence))

;;; (sequence->list sequence)
;;; The elements, as a list.
;;;   (sequence->list "ab")  ; => (#\a #\b)
(define (sequence->list sequence)
  (for/list ([item sequence]) item))

;;; (sequence->stream sequence)
;;; The elements, as a stream that draws each one when it is first needed.
(define (sequence->stream sequence)
  (let from ([position (%start sequence void)])
    (stream-lazy
     (let ([cell (%next-single position)])
       (if (null? cell) empty-stream (stream-cons (car cell) (from (cdr cell))))))))

;;; (sequence-length sequence)
;;; How many elements there are.
(define (sequence-length sequence)
  (for/sum ([items (in-values-sequence sequence)]) 1))

;;; (sequence-ref sequence index)
;;; The element at the index.
(define (sequence-ref sequence index)
  (apply values
         (or (for/first ([items (in-values-sequence (sequence-tail sequence index))]) items)
             (ended-early 'sequence-ref index))))

(define (ended-early who index)
  (raise-arguments-error who "sequence ended before index" "index" index))

;;; (sequence-tail sequence count)
;;; The sequence without its first `count` elements.
(define (sequence-tail sequence count)
  (%check-count 'sequence-tail count)
  (define ((skip position left))
    (if (= left 0)
        position
        (let ([cell (%next position)])
          (if (null? cell) (ended-early 'sequence-tail count) (skip (cdr cell) (- left 1))))))
  (%make-sequence (lambda (own!) (skip (%start sequence own!) count))))

;;; (sequence-append sequence ...)
;;; The same as `in-sequences`.
(define (sequence-append . sequences)
  (apply in-sequences sequences))

;;; (sequence-map procedure sequence)
;;; The procedure's results on each element, computed as they are needed.
;;;   (sequence->list (sequence-map add1 3))  ; => (1 2 3)
(define (sequence-map procedure sequence)
  (define ((from position))
    (let ([cell (%next position)])
      (if (null? cell)
          '()
          (cons (call-with-values (lambda () (call-on procedure (car cell))) %element)
                (from (cdr cell))))))
  (%make-sequence (lambda (own!) (from (%start sequence own!)))))

;;; (sequence-filter keep? sequence)
;;; The elements that pass `keep?`, found as they are needed.
(define (sequence-filter keep? sequence)
  (define ((from position))
    (let ([cell (%next position)])
      (cond [(null? cell) '()]
            [(call-on keep? (car cell)) (cons (car cell) (from (cdr cell)))]
            [else (from (cdr cell))])))
  (%make-sequence (lambda (own!) (from (%start sequence own!)))))

;;; (sequence-add-between sequence separator)
;;; The elements, with the separator between each two.
(define (sequence-add-between sequence separator)
  (stream-add-between (sequence->stream sequence) separator))

;;; (sequence-for-each procedure sequence)
;;; Calls the procedure on each element.
(define (sequence-for-each procedure sequence)
  (for ([items (in-values-sequence sequence)]) (apply procedure items)))

;;; (sequence-fold combine start sequence)
;;; Folds from the left, calling `(combine so-far element)`.
;;;   (sequence-fold - 10 #(1 2))  ; => 7
(define (sequence-fold combine start sequence)
  (for/fold ([so-far start]) ([items (in-values-sequence sequence)])
    (apply combine so-far items)))

;;; (sequence-count test sequence)
;;; How many elements pass the test.
(define (sequence-count test sequence)
  (sequence-length (sequence-filter test sequence)))

;;; (sequence-andmap test sequence)
;;; #f if an element fails the test, or else the test's last result.
(define (sequence-andmap test sequence)
  (for/and ([result (sequence-map test sequence)]) result))

;;; (sequence-ormap test sequence)
;;; The test's first true result, or #f.
(define (sequence-ormap test sequence)
  (for/or ([result (sequence-map test sequence)]) result))
