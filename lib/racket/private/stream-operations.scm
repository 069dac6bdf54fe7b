;;;; Procedures on streams of any kind. Those that give a stream do no work until it is used.

#lang sfcc/base
(require sfcc/control/raising sfcc/data/checks racket/private/sequence-operations
         racket/private/stream)
(provide stream->list list->stream stream-length stream-ref stream-tail stream-take stream-head
         stream-append stream-map stream-filter stream-add-between stream-for-each stream-fold
         stream-count stream-andmap stream-ormap)

(define (ended-early who index)
  (raise-arguments-error who "stream ended before index" "index" index))

;;; (stream->list stream [limit])
;;; The elements as a list, or at most `limit` of them.
;;;   (stream->list (in-naturals) 3)  ; => (0 1 2)
(define (stream->list stream [limit +inf.0])
  (let gather ([stream stream] [count 0] [items '()])
    (if (or (>= count limit) (stream-empty? stream))
        (reverse items)
        (let ([items (cons (stream-first stream) items)])
          (if (= (+ count 1) limit)
              (reverse items)
              (gather (stream-rest stream) (+ count 1) items))))))

;;; (list->stream list)
;;; A stream of the list's elements.
(define (list->stream items)
  (%check-list 'list->stream items)
  (stream-lazy items))

;;; (stream-length stream)
;;; How many elements there are. None is evaluated.
(define (stream-length stream)
  (do ([stream stream (stream-rest stream)]
       [count 0 (+ count 1)])
      ((stream-empty? stream) count)))

(define (skip who stream count)
  (%check-count who count)
  (do ([stream stream (if (stream-empty? stream) (ended-early who count) (stream-rest stream))]
       [left count (- left 1)])
      ((= left 0) stream)))

;;; (stream-ref stream index)
;;; The element at the index.
(define (stream-ref stream index)
  (let ([rest (skip 'stream-ref stream index)])
    (if (stream-empty? rest) (ended-early 'stream-ref index) (stream-first rest))))

;;; (stream-tail stream count)
;;; The stream without its first `count` elements.
(define (stream-tail stream count)
  (skip 'stream-tail stream count))

;;; (stream-take stream count)
;;; A stream of the first `count` elements.
;;;   (stream->list (stream-take (in-naturals 5) 2))  ; => (5 6)
(define (stream-take stream count)
  (%check-count 'stream-take count)
  (stream-lazy
   (let from ([stream stream] [left count])
     (cond [(= left 0) '()]
           [(stream-empty? stream) (ended-early 'stream-take count)]
           [else (stream-cons (stream-first stream)
                              (if (= left 1) '() (from (stream-rest stream) (- left 1))))]))))

;;; (stream-head stream count)
;;; The same as `stream-take`.
(define stream-head stream-take)

;;; (stream-append stream ...)
;;; The elements of each stream in turn.
(define (stream-append . streams)
  (stream-lazy
   (let from ([stream '()] [others streams])
     (cond [(null? others) stream]
           [(stream-empty? stream) (from (car others) (cdr others))]
           [else (stream-cons (stream-first stream) (from (stream-rest stream) others))]))))

;;; (stream-map procedure stream ...)
;;; The procedure's results on the streams' elements, until one stream runs out.
;;;   (stream->list (stream-map + (stream 1 2) (in-naturals 10)))  ; => (11 13)
(define (stream-map procedure stream . others)
  (define (from-one stream)
    (if (stream-empty? stream)
        '()
        (stream-cons (procedure (stream-first stream)) (from-one (stream-rest stream)))))
  (define (from-all streams)
    (if (ormap stream-empty? streams)
        '()
        (stream-cons (apply procedure (map stream-first streams))
                     (from-all (map stream-rest streams)))))
  (stream-lazy (if (null? others) (from-one stream) (from-all (cons stream others)))))

;;; (stream-filter keep? stream)
;;; The elements that pass `keep?`.
(define (stream-filter keep? stream)
  (stream-lazy
   (cond [(stream-empty? stream) '()]
         [(keep? (stream-first stream))
          (stream-cons #:eager (stream-first stream) (stream-filter keep? (stream-rest stream)))]
         [else (stream-filter keep? (stream-rest stream))])))

;;; (stream-add-between stream separator)
;;; The elements, with the separator between each two.
(define (stream-add-between stream separator)
  (define (separated stream)
    (if (stream-empty? stream)
        '()
        (stream* separator (stream-first stream) (separated (stream-rest stream)))))
  (stream-lazy (if (stream-empty? stream) '() (stream-rest (separated stream)))))

;;; (stream-fold combine start stream)
;;; Folds from the left, calling `(combine so-far element)`.
;;;   (stream-fold - 10 (stream 1 2))  ; => 7
(define (stream-fold combine start stream)
  (if (stream-empty? stream)
      start
      (stream-fold combine (combine start (stream-first stream)) (stream-rest stream))))

;;; (stream-for-each procedure stream ...)
;;; Calls the procedure on the streams' elements, until one stream runs out.
(define (stream-for-each procedure stream . others)
  (let from ([streams (cons stream others)])
    (unless (ormap stream-empty? streams)
      (apply procedure (map stream-first streams))
      (from (map stream-rest streams)))))

;;; (stream-count test stream)
;;; How many elements pass the test.
(define (stream-count test stream)
  (stream-length (stream-filter test stream)))

;;; (stream-andmap test stream)
;;; #f if an element fails the test, or else the test's last result.
(define (stream-andmap test stream)
  (sequence-andmap test stream))

;;; (stream-ormap test stream)
;;; The test's first true result, or #f.
(define (stream-ormap test stream)
  (sequence-ormap test stream))
