;;;; Guile's queues. A queue is a pair of its list and the last pair of that.

#lang sfcc/base
(require sfcc/control/exceptions sfcc/data/search)
(provide make-q q? q-empty? q-length q-empty-check q-front q-rear enq! q-push! deq! q-pop!
         q-remove!)

;;; (make-q)
;;; A new, empty queue.
(define (make-q) (cons '() #f))

;;; (q? value)
;;; Whether the value is a queue.
(define (q? value)
  (and (pair? value)
       (list? (car value))
       (eq? (cdr value) (and (pair? (car value)) (last-pair (car value))))))

;;; (q-empty? queue)
;;; Whether the queue has no elements.
(define (q-empty? queue) (null? (car queue)))

;;; (q-length queue)
;;; The number of elements.
(define (q-length queue) (length (car queue)))

;;; (q-empty-check queue)
;;; Throws `q-empty` if the queue has no elements.
(define (q-empty-check queue) (when (q-empty? queue) (throw 'q-empty queue)))

;;; (q-front queue)
;;; The first element.
(define (q-front queue) (q-empty-check queue) (caar queue))

;;; (q-rear queue)
;;; The last element.
(define (q-rear queue) (q-empty-check queue) (cadr queue))

;;; (enq! queue value)
;;; Adds the value at the rear, and gives the queue.
;;;   (deq! (enq! (enq! (make-q) 1) 2))  ; => 1
(define (enq! queue value)
  (let ([last (list value)])
    (if (q-empty? queue) (set-car! queue last) (set-cdr! (cdr queue) last))
    (set-cdr! queue last)
    queue))

;;; (q-push! queue value)
;;; Adds the value at the front, and gives the queue.
(define (q-push! queue value)
  (set-car! queue (cons value (car queue)))
  (unless (cdr queue) (set-cdr! queue (car queue)))
  queue)

;;; (deq! queue)
;;; Removes the first element, and gives it.
(define (deq! queue)
  (begin0 (q-front queue)
          (set-car! queue (cdar queue))
          (when (q-empty? queue) (set-cdr! queue #f))))

;;; (q-pop! queue)
;;; Another name for `deq!`.
(define q-pop! deq!)

;;; (q-remove! queue value)
;;; Removes each element that is `eq?` to the value, and gives the queue.
(define (q-remove! queue value)
  (set-car! queue (delq value (car queue)))
  (set-cdr! queue (and (pair? (car queue)) (last-pair (car queue))))
  queue)
