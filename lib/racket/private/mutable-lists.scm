;;;; Lists made of the pairs that `mcons` makes.

#lang sfcc/base
(require sfcc/data/search)
(provide list->mlist mlist->list in-mlist mlist mlist? mlength mlist-tail mlist-ref mreverse mappend
         mappend! mmap mfor-each mmember massoc massq)

;;; (list->mlist list)
;;; A mutable list of the elements.
(define (list->mlist items) (foldr mcons '() items))

;;; (mlist->list mlist)
;;; A list of the elements.
;;;   (mlist->list (mlist 1 2))  ; => (1 2)
(define (mlist->list items) (if (null? items) '() (cons (mcar items) (mlist->list (mcdr items)))))

;;; (in-mlist mlist)
;;; A sequence of the elements.
(define in-mlist mlist->list)

;;; (mlist value ...)
;;; A mutable list of the arguments.
(define (mlist . items) (list->mlist items))

;;; (mlist? value)
;;; Whether the value is a chain of mutable pairs that ends in the empty list.
(define (mlist? value)
  (let race ([slow value] [fast value])
    (cond [(not (mpair? fast)) (null? fast)]
          [(not (mpair? (mcdr fast))) (null? (mcdr fast))]
          [else (and (not (eq? slow (mcdr fast))) (race (mcdr slow) (mcdr (mcdr fast))))])))

;;; (mlength mlist)
;;; The number of elements.
(define (mlength items) (length (mlist->list items)))

;;; (mlist-tail mlist count)
;;; What follows the first `count` elements.
(define (mlist-tail items count) (if (= count 0) items (mlist-tail (mcdr items) (- count 1))))

;;; (mlist-ref mlist index)
;;; The element at an index.
(define (mlist-ref items index) (mcar (mlist-tail items index)))

;;; (mreverse mlist)
;;; A new mutable list with the elements in the opposite order.
(define (mreverse items) (foldl mcons '() (mlist->list items)))

;;; (mappend mlist ...)
;;; The elements of all the lists. The result shares the last.
(define (mappend . lists)
  (reduce-right (lambda (items tail) (foldr mcons tail (mlist->list items))) '() lists))

;;; (mappend! mlist ...)
;;; Like `mappend`, but changes the end of each list to lead to the next.
(define (mappend! . lists)
  (define (link! items tail)
    (cond [(null? items) tail]
          [else (set-mcdr! (mlist-tail items (- (mlength items) 1)) tail) items]))
  (reduce-right link! '() lists))

;;; (mmap procedure mlist more ...)
;;; Like `map`, on mutable lists.
(define (mmap procedure . lists) (list->mlist (apply map procedure (map mlist->list lists))))

;;; (mfor-each procedure mlist more ...)
;;; Like `for-each`, on mutable lists.
(define (mfor-each procedure . lists) (apply for-each procedure (map mlist->list lists)))

;;; (mmember value mlist)
;;; Like `member`, on a mutable list.
(define (mmember value items)
  (and (not (null? items)) (if (equal? value (mcar items)) items (mmember value (mcdr items)))))

;;; (massoc key mlist)
;;; Like `assoc`, on a mutable list of mutable pairs.
(define (massoc key entries)
  (findf (lambda (entry) (equal? key (mcar entry))) (mlist->list entries)))

;;; (massq key mlist)
;;; Like `massoc`, comparing by `eq?`.
(define (massq key entries) (findf (lambda (entry) (eq? key (mcar entry))) (mlist->list entries)))
