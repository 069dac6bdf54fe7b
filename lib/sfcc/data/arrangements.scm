;;;; The ways to order and to choose the elements of lists.

#lang sfcc/base
(require sfcc/data/checks racket/private/for racket/private/position)
(provide shuffle cartesian-product permutations in-permutations combinations in-combinations)

;;; (shuffle list)
;;; The elements in a random order.
(define (shuffle items)
  (define deck (list->vector (%check-list 'shuffle items)))
  (do ([index 0 (+ index 1)])
      ((= index (vector-length deck)) (vector->list deck))
    (vector-swap! deck index (random (+ index 1)))))

;;; (cartesian-product list ...)
;;; Every way to take one element from each list.
;;;   (cartesian-product '(1 2) '(a b))  ; => ((1 a) (1 b) (2 a) (2 b))
(define (cartesian-product . lists)
  (fold-right (lambda (items tails)
                (append-map (lambda (item) (map (lambda (tail) (cons item tail)) tails))
                            (%check-list 'cartesian-product items)))
              '(())
              lists))

;;; (permutations list)
;;; Every order of the elements.
;;;   (permutations '(1 2))  ; => ((1 2) (2 1))
(define (permutations items)
  (for/list ([order (in-permutations (%check-list 'permutations items))]) order))

;;; (in-permutations list)
;;; Every ordering of the list, each made when it is needed.
;;;   (sequence->list (in-permutations '(1 2)))  ; => ((1 2) (2 1))
(define (in-permutations items)
  ;; Puts each of `left`, which is reversed, before `chosen` in turn, and then goes on to `after`.
  (define (orderings left chosen after)
    (if (null? left)
        (cons chosen after)
        (let pick ([skipped '()] [left left])
          (if (null? left)
              after
              (orderings (append-reverse skipped (cdr left))
                         (cons (car left) chosen)
                         (lambda () (pick (cons (car left) skipped) (cdr left))))))))
  (%check-list 'in-permutations items)
  (%make-sequence (lambda (own!) (orderings (reverse items) '() '()))))

;;; (combinations list [size])
;;; Every choice of `size` elements, or of any number, each in its first order.
;;;   (combinations '(1 2 3) 2)  ; => ((1 2) (1 3) (2 3))
(define (combinations items [size #f])
  (define (choose size rest left)
    (cond [(= size 0) '(())]
          [(< left size) '()]
          [else (append (map (lambda (others) (cons (car rest) others))
                             (choose (- size 1) (cdr rest) (- left 1)))
                        (choose size (cdr rest) (- left 1)))]))
  (define (with-and-without item choices)
    (append-map (lambda (choice) (list choice (cons item choice))) choices))
  (%check-list 'combinations items)
  (if size
      (choose (%check-count 'combinations size) items (length items))
      (fold-right with-and-without '(()) items)))

;;; (in-combinations list [size])
;;; The elements of `(combinations list size)`, each made when it is needed.
;;;   (sequence-ref (in-combinations (range 99)) 5)  ; => (0 2)
(define (in-combinations items [size #f])
  ;; Each gives its choices, and then goes on to `after`.
  (define ((of-size size rest left chosen after))
    (cond [(= size 0) (cons (reverse chosen) after)]
          [(< left size) after]
          [else (of-size (- size 1) (cdr rest) (- left 1) (cons (car rest) chosen)
                         (of-size size (cdr rest) (- left 1) chosen after))]))
  (define ((of-any-size reversed chosen after))
    (if (null? reversed)
        (cons chosen after)
        (of-any-size (cdr reversed) chosen
                     (of-any-size (cdr reversed) (cons (car reversed) chosen) after))))
  (%check-list 'in-combinations items)
  (let ([start (if size
                   (of-size (%check-count 'in-combinations size) items (length items) '() '())
                   (of-any-size (reverse items) '() '()))])
    (%make-sequence (lambda (own!) start))))
