;;;; The rest of SRFI 1, the list library, but for its lists as sets.

#lang sfcc/base
(require sfcc/primitives sfcc/base/iteration sfcc/data sfcc/data/checks)
(provide xcons list-tabulate circular-list proper-list? dotted-list? not-pair? null-list? list=
         car+cdr length+ concatenate append! take! drop-right! unzip1 unzip2 unzip3 unzip4 unzip5
         pair-fold pair-fold-right pair-for-each unfold unfold-right map! map-in-order append-map!
         append-reverse! break! concatenate! delete! delete-duplicates! filter! partition! remove!
         reverse! span! split-at! take-while! alist-cons alist-copy alist-delete alist-delete!
         (internal-out %srfi-1:break))

;;; (xcons rest first)
;;; Like `cons`, with the arguments exchanged.
(define (xcons rest first) (cons first rest))

;;; (list-tabulate count procedure)
;;; Another name for `build-list`.
(define list-tabulate build-list)

;;; (circular-list value ...)
;;; A list that repeats the values without end.
(define (circular-list . items)
  (let ([items (list-copy items)])
    (unless (null? items) (set-cdr! (last-pair items) items))
    items))

;;; (proper-list? value)
;;; Another name for `list?`.
(define proper-list? list?)

;;; (dotted-list? value)
;;; Whether following cdrs from the value ends in something other than the empty list.
(define (dotted-list? value) (not (or (list? value) (circular-list? value))))

;;; (not-pair? value)
;;; Another name for `atom?`.
(define not-pair? atom?)

;;; (null-list? list)
;;; Whether a list is empty. It is an error on what is neither that nor a pair.
(define (null-list? items) (%if-pair ('null-list? items items) #f #t))

;;; (list= same? list ...)
;;; Whether the lists have the same length and the same elements in order.
(define (list= same? . lists)
  (define (match? a b) (and (= (length a) (length b)) (every same? a b) #t))
  (or (null? lists) (every match? lists (cdr lists))))

;;; (car+cdr pair)
;;; Both parts of a pair.
(define (car+cdr pair) (values (car pair) (cdr pair)))

;;; (length+ list)
;;; The length of a list, or `#f` if it is circular.
(define (length+ items) (and (not (circular-list? items)) (length items)))

;;; (concatenate lists)
;;; Appends the lists in a list.
(define (concatenate lists) (%append-all 'concatenate lists))

;;; (append! list ...)
;;; Like `append`, but joins the lists by changing their last pairs.
(define (append! . lists)
  (reduce-right (lambda (front back)
                  (cond [(null? front) back]
                        [else (set-cdr! (last-pair front) back) front]))
                '()
                lists))

;;; (take! list count)
;;; Like `take`, but cuts the list itself.
(define (take! items count)
  (cond [(eqv? count 0) '()]
        [else (set-cdr! (drop items (- count 1)) '()) items]))

;;; (drop-right! list count)
;;; Like `drop-right`, but cuts the list itself.
(define (drop-right! items count) (take! items (length (drop-right items count))))

(define (columns count rows)
  (apply values (build-list count (lambda (index) (map (lambda (row) (list-ref row index)) rows)))))

;;; (unzip1 rows)
;;; A list of the first element of each row.
(define (unzip1 rows) (columns 1 rows))

;;; (unzip2 rows)
;;; Two lists: of the first element of each row, and of the second.
(define (unzip2 rows) (columns 2 rows))

;;; (unzip3 rows)
;;; Like `unzip2`, giving three lists.
(define (unzip3 rows) (columns 3 rows))

;;; (unzip4 rows)
;;; Like `unzip2`, giving four lists.
(define (unzip4 rows) (columns 4 rows))

;;; (unzip5 rows)
;;; Like `unzip2`, giving five lists.
(define (unzip5 rows) (columns 5 rows))

;; The pairs of each list, gathered before any is handed out, since a callee may change them.
(define (pairs-of who lists)
  (define count (length (%rows who (car lists) (cdr lists))))
  (map (lambda (items)
         (let walk ([rest items] [left count])
           (if (= left 0) '() (cons rest (walk (cdr rest) (- left 1))))))
       lists))

;;; (pair-fold combine start list more ...)
;;; Like `fold`, on each pair of the list instead of each element.
(define (pair-fold combine start items . more)
  (apply fold combine start (pairs-of 'pair-fold (cons items more))))

;;; (pair-fold-right combine start list more ...)
;;; Like `fold-right`, on each pair of the list instead of each element.
;;;   (pair-fold-right cons '() '(a b))  ; => ((a b) (b))
(define (pair-fold-right combine start items . more)
  (apply fold-right combine start (pairs-of 'pair-fold-right (cons items more))))

;;; (pair-for-each procedure list more ...)
;;; Like `for-each`, on each pair of the list instead of each element.
(define (pair-for-each procedure items . more)
  (apply for-each procedure (pairs-of 'pair-for-each (cons items more))))

;;; (unfold stop? element next seed [tail])
;;; A list of the `element` of each seed, until a seed satisfies `stop?` and gives the `tail`.
;;;   (unfold zero? square sub1 3)  ; => (9 4 1)
(define (unfold stop? element next seed [tail (lambda (seed) '())])
  (let loop ([seed seed] [items '()])
    (if (stop? seed)
        (append-reverse items (tail seed))
        (let ([item (element seed)]) (loop (next seed) (cons item items))))))

;;; (unfold-right stop? element next seed [tail])
;;; Like `unfold`, building from the right onto the list `tail`.
(define (unfold-right stop? element next seed [tail '()])
  (let loop ([seed seed] [items tail])
    (if (stop? seed) items (let ([item (element seed)]) (loop (next seed) (cons item items))))))

;;; (map! procedure list more ...)
;;; Like `map`, but stores the results in the first list.
(define (map! procedure items . more)
  (pair-for-each (lambda (pair results) (set-car! pair (car results)))
                 items
                 (apply map procedure items more))
  items)

;;; (%srfi-1:break predicate list)
;;; Two lists: the elements before the first that satisfies the predicate, and the rest.
(define (%srfi-1:break predicate items) (span (negate predicate) items))

;;; (map-in-order procedure list more ...)
;;; Another name for `map`.
(define map-in-order map)

;;; (append-map! procedure list more ...)
;;; The same as `append-map`. It is allowed to reuse its argument, but does not.
(define append-map! append-map)

;;; (append-reverse! list tail)
;;; The same as `append-reverse`. It is allowed to reuse its argument, but does not.
(define append-reverse! append-reverse)

;;; (break! predicate list)
;;; Two lists: the elements before the first that satisfies the predicate, and the rest.
(define break! %srfi-1:break)

;;; (concatenate! lists)
;;; The same as `concatenate`. It is allowed to reuse its argument, but does not.
(define concatenate! concatenate)

;;; (delete! value list [same?])
;;; The same as `delete`. It is allowed to reuse its argument, but does not.
(define delete! delete)

;;; (delete-duplicates! list [same?])
;;; The same as `delete-duplicates`. It is allowed to reuse its argument, but does not.
(define delete-duplicates! delete-duplicates)

;;; (filter! predicate list)
;;; The same as `filter`. It is allowed to reuse its argument, but does not.
(define filter! filter)

;;; (partition! predicate list)
;;; The same as `partition`. It is allowed to reuse its argument, but does not.
(define partition! partition)

;;; (remove! predicate list)
;;; The same as `filter-not`. It is allowed to reuse its argument, but does not.
(define remove! filter-not)

;;; (reverse! list)
;;; The same as `reverse`. It is allowed to reuse its argument, but does not.
(define reverse! reverse)

;;; (span! predicate list)
;;; The same as `span`. It is allowed to reuse its argument, but does not.
(define span! span)

;;; (split-at! list count)
;;; The same as `split-at`. It is allowed to reuse its argument, but does not.
(define split-at! split-at)

;;; (take-while! predicate list)
;;; The same as `take-while`. It is allowed to reuse its argument, but does not.
(define take-while! take-while)

;;; (alist-cons key value alist)
;;; The list with a new entry in front.
(define (alist-cons key value alist) (cons (cons key value) alist))

;;; (alist-copy alist)
;;; A copy of the list and of each of its entries.
(define (alist-copy alist)
  (map (lambda (entry) (if (pair? entry) (cons (car entry) (cdr entry)) entry))
       (%check-list 'alist-copy alist)))

;;; (alist-delete key alist [same?])
;;; The list without any entry for the key.
(define (alist-delete key alist [same? equal?])
  (%select 'alist-delete #f (lambda (entry) (same? key (car entry))) alist))

;;; (alist-delete! key alist [same?])
;;; The same as `alist-delete`. It is allowed to reuse its argument, but does not.
(define alist-delete! alist-delete)
