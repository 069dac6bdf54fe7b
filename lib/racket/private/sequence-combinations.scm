;;;; Sequences that are made by walking others.

#lang sfcc/base
(require sfcc/data/checks racket/private/position racket/private/sequences)
(provide in-indexed in-parallel in-sequences in-cycle in-slice stop-before stop-after)

;; A sequence that walks others. `derive` gets the first position of each.
(define (derived who sequences derive)
  (for-each (lambda (sequence) (%check who sequence? "a sequence" sequence)) sequences)
  (%make-sequence
   (lambda (own!)
     (apply derive (map (lambda (sequence) (%start sequence own!)) sequences)))))

;;; (in-indexed sequence)
;;; Each element with its index, as two values.
;;;   (for/list ([(x i) (in-indexed '(a b))]) (cons i x))  ; => ((0 . a) (1 . b))
(define (in-indexed sequence)
  (in-parallel sequence (in-naturals)))

;;; (in-parallel sequence ...)
;;; An element of each sequence, as that many values, until one runs out.
(define (in-parallel . sequences)
  (define ((from . positions))
    (let gather ([positions positions] [cells '()])
      (if (null? positions)
          (let ([cells (reverse cells)])
            (cons (apply %element (map car cells)) (apply from (map cdr cells))))
          (let ([cell (%next-single (car positions))])
            (if (null? cell) '() (gather (cdr positions) (cons cell cells)))))))
  (derived 'in-parallel sequences from))

;; The elements from `position`, and then those from `after`.
(define ((followed-by position after))
  (let ([cell (%next position)])
    (if (null? cell) after (cons (car cell) (followed-by (cdr cell) after)))))

;;; (in-sequences sequence ...)
;;; The elements of each sequence in turn.
;;;   (sequence->list (in-sequences '(a) 2))  ; => (a 0 1)
(define (in-sequences . sequences)
  (derived 'in-sequences sequences (lambda positions (foldr followed-by '() positions))))

;;; (in-cycle sequence ...)
;;; Like `in-sequences`, but starts again at the end.
;;;   (for/list ([x (in-cycle '(a b))] [i 3]) x)  ; => (a b a)
(define (in-cycle . sequences)
  (define once (apply in-sequences sequences))
  (%make-sequence
   (lambda (own!)
     (let round ([position (%start once own!)])
       (lambda ()
         (let ([cell (%next position)])
           (if (null? cell) '() (followed-by cell (lambda () (round (%start once own!)))))))))))

;;; (in-slice count sequence)
;;; The elements in lists of `count`. The last list may be shorter.
;;;   (sequence->list (in-slice 2 5))  ; => ((0 1) (2 3) (4))
(define (in-slice count sequence)
  (define ((from position))
    (let gather ([position position] [left count] [items '()])
      (let ([cell (if (= left 0) '() (%next-single position))])
        (cond [(pair? cell) (gather (cdr cell) (- left 1) (cons (car cell) items))]
              [(null? items) '()]
              [else (cons (reverse items) (if (= left 0) (from position) '()))]))))
  (%check 'in-slice exact-positive-integer? "an exact positive integer" count)
  (derived 'in-slice (list sequence) from))

(define (passes? test cell) (apply test (%element->list (car cell))))

;;; (stop-before sequence stop?)
;;; The elements before the first that passes `stop?`.
(define (stop-before sequence stop?)
  (define ((from position))
    (let ([cell (%next position)])
      (if (or (null? cell) (passes? stop? cell)) '() (cons (car cell) (from (cdr cell))))))
  (derived 'stop-before (list sequence) from))

;;; (stop-after sequence stop?)
;;; The elements up to and including the first that passes `stop?`.
(define (stop-after sequence stop?)
  (define ((from position))
    (let ([cell (%next position)])
      (if (null? cell)
          '()
          (cons (car cell) (lambda () (if (passes? stop? cell) '() (from (cdr cell))))))))
  (derived 'stop-after (list sequence) from))
