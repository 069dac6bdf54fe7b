;;;; Guile's persistent lists and tables. A vhash is a list of pairs, the newest first, with an
;;;; index of them by key. Keys compare by `equal?`.

#lang sfcc/base
(require sfcc/data/tables srfi/private/1-lists)
(provide vlist? vlist-null vlist-null? vlist-cons vlist-head vlist-tail vlist-ref vlist-length
         vlist->list list->vlist vlist-map vlist-filter vlist-for-each vlist-fold vhash? vhash-cons
         vhash-consq vhash-consv vhash-assoc vhash-assq vhash-assv vhash-delete vhash-fold
         vhash-fold* alist->vhash)

(define-record-type (vlist #:printer write-vlist) (make-vlist items index) is-vlist?
  [items vlist-items]
  ;; From each key to the list of its pairs.
  [index vlist-index])

(define (write-vlist vlist port) (fprintf port "#<vlist ~s>" (vlist-items vlist)))

;;; (vlist? value)
;;; Whether the value is a vlist or a vhash.
(define (vlist? value) (is-vlist? value))

;;; (list->vlist list)
;;; A vlist of the elements.
(define (list->vlist items) (make-vlist (list-copy items) (hash)))

;;; (vlist->list vlist)
;;; A list of the elements.
(define (vlist->list vlist) (list-copy (vlist-items vlist)))

;;; vlist-null
;;; The empty vlist, which is also the empty vhash.
(define vlist-null (list->vlist '()))

;;; (vlist-null? vlist)
;;; Whether the vlist has no elements.
(define (vlist-null? vlist) (null? (vlist-items vlist)))

;;; (vlist-cons element vlist)
;;; The vlist with the element in front.
(define (vlist-cons element vlist)
  (make-vlist (cons element (vlist-items vlist)) (vlist-index vlist)))

;;; (vlist-head vlist)
;;; The first element.
(define (vlist-head vlist) (car (vlist-items vlist)))

;;; (vlist-tail vlist)
;;; The vlist without its first element.
(define (vlist-tail vlist)
  (let ([head (vlist-head vlist)] [index (vlist-index vlist)])
    (make-vlist (cdr (vlist-items vlist))
                (if (and (pair? head) (eq? head (vhash-assoc (car head) vlist)))
                    (hash-update index (car head) cdr)
                    index))))

;;; (vlist-ref vlist index)
;;; The element at the index.
(define (vlist-ref vlist index) (list-ref (vlist-items vlist) index))

;;; (vlist-length vlist)
;;; The number of elements.
(define (vlist-length vlist) (length (vlist-items vlist)))

;;; (vlist-map procedure vlist)
;;; Like `map`.
(define (vlist-map procedure vlist) (list->vlist (map procedure (vlist-items vlist))))

;;; (vlist-filter predicate vlist)
;;; Like `filter`.
(define (vlist-filter keep? vlist) (list->vlist (filter keep? (vlist-items vlist))))

;;; (vlist-for-each procedure vlist)
;;; Like `for-each`.
(define (vlist-for-each procedure vlist) (for-each procedure (vlist-items vlist)))

;;; (vlist-fold combine start vlist)
;;; Like `fold`.
(define (vlist-fold combine start vlist) (fold combine start (vlist-items vlist)))

;;; (vhash? value)
;;; Whether the value is a vlist that has keys.
(define (vhash? value) (and (vlist? value) (not (hash-empty? (vlist-index value)))))

(define (pairs-for key vhash) (hash-ref (vlist-index vhash) key '()))

;;; (vhash-cons key value vhash)
;;; The vhash with a new pair, which hides any others for the key.
(define (vhash-cons key value vhash)
  (let ([pair (cons key value)])
    (make-vlist (cons pair (vlist-items vhash))
                (hash-set (vlist-index vhash) key (cons pair (pairs-for key vhash))))))

;;; (vhash-consq key value vhash)
;;; Another name for `vhash-cons`.
(define vhash-consq vhash-cons)

;;; (vhash-consv key value vhash)
;;; Another name for `vhash-cons`.
(define vhash-consv vhash-cons)

;;; (vhash-assoc key vhash)
;;; The newest pair for the key, or `#f`.
;;;   (vhash-assoc 'a (vhash-cons 'a 2 (alist->vhash '((a . 1)))))  ; => (a . 2)
(define (vhash-assoc key vhash)
  (let ([pairs (pairs-for key vhash)]) (and (pair? pairs) (car pairs))))

;;; (vhash-assq key vhash)
;;; Like `vhash-assoc`, comparing by `eq?`.
(define (vhash-assq key vhash) (assq key (pairs-for key vhash)))

;;; (vhash-assv key vhash)
;;; Like `vhash-assoc`, comparing by `eqv?`.
(define (vhash-assv key vhash) (assv key (pairs-for key vhash)))

;;; (vhash-fold combine start vhash)
;;; Calls `(combine key value result)` on each pair, the newest first.
(define (vhash-fold combine start vhash)
  (vlist-fold (lambda (pair result) (combine (car pair) (cdr pair) result)) start vhash))

;;; (vhash-fold* combine start key vhash)
;;; Calls `(combine value result)` on each value for the key, the newest first.
(define (vhash-fold* combine start key vhash) (fold combine start (map cdr (pairs-for key vhash))))

;;; (vhash-delete key vhash)
;;; The vhash with no pair for the key. If it had one, the others are reversed, as in Guile.
(define (vhash-delete key vhash)
  (if (vhash-assoc key vhash)
      (alist->vhash (reverse (alist-delete key (vlist-items vhash))))
      vhash))

;;; (alist->vhash alist)
;;; A vhash of the pairs, in the same order.
(define (alist->vhash alist)
  (fold-right (lambda (pair vhash) (vhash-cons (car pair) (cdr pair) vhash)) vlist-null alist))
