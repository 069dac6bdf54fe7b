;;;; Making lists, cutting them and rearranging them.

(provide empty? cons? atom? cons* build-list iota range inclusive-range append* flatten split-at
         split-at-right sublist except-last-pair takef dropf splitf-at takef-right dropf-right
         take-while drop-while span list-prefix? list-update add-between zip group-by shuffle
         cartesian-product permutations combinations)

;;; (empty? value)
;;; Whether the value is the empty list.
(define (empty? value) (null? value))

;;; (cons? value)
;;; Whether the value is a pair.
(define (cons? value) (pair? value))

;;; (atom? value)
;;; Whether the value is not a pair.
(define (atom? value) (not (pair? value)))

;;; (cons* value more ...)
;;; Another name for `list*`.
(define cons* list*)

;;; (build-list count procedure)
;;; A list of the procedure's results on 0, 1 and so on.
;;;   (build-list 3 -)  ; => (0 -1 -2)
(define (build-list count procedure)
  (%check-procedure 'build-list procedure)
  (%reserve-list 'build-list (%check-count 'build-list count))
  (let loop ([index 0] [results '()])
    (if (= index count) (reverse results) (loop (+ index 1) (cons (procedure index) results)))))

;;; (iota count [start] [step])
;;; A list of `count` numbers, from 0 and by 1 unless told otherwise.
;;;   (iota 3 10 5)  ; => (10 15 20)
(define (iota count [start 0] [step 1])
  (%reserve-list 'iota (%check-count 'iota count))
  (let loop ([index (- count 1)] [numbers '()])
    (if (< index 0) numbers (loop (- index 1) (cons (+ start (* index step)) numbers)))))

(define (steps who start end step inclusive?)
  (for-each (lambda (bound) (unless (real? bound) (%wrong-type who "a real number" bound)))
            (list start end step))
  (define before? (if (< step 0) (if inclusive? >= >) (if inclusive? <= <)))
  (cond [(not (before? start end)) '()]
        [(zero? step) (%complain who "a step of 0 never reaches ~a" end)]
        [else
         (let ([span (/ (- end start) step)])
           (%reserve-list who span)
           (if (and (exact? start) (exact? end) (exact? step))
               (iota (if inclusive? (+ (floor span) 1) (ceiling span)) start step)
               (let loop ([n start] [numbers '()])
                 (if (before? n end) (loop (+ n step) (cons n numbers)) (reverse numbers)))))]))

;;; (range [start] end [step])
;;; The numbers from `start`, or 0, up to but not including `end`.
;;;   (range 10 0 -4)  ; => (10 6 2)
(define range
  (case-lambda
    [(end) (range 0 end)]
    [(start end)
     (if (and (fixnum? start) (fixnum? end) (< 0 (- end start) 10000))
         (iota (- end start) start)
         (steps 'range start end 1 #f))]
    [(start end step) (steps 'range start end step #f)]))

;;; (inclusive-range start end [step])
;;; Like `range`, including `end` if a step lands on it.
(define (inclusive-range start end [step 1]) (steps 'inclusive-range start end step #t))

;;; (append* list ... lists)
;;; Appends the lists, the last of which is itself a list of lists.
;;;   (append* '((1) (2 3)))  ; => (1 2 3)
(define (append* first . more)
  (%append-all 'append* (apply list* first more)))

;;; (flatten tree)
;;; The leaves of a tree of pairs, from left to right.
;;;   (flatten '(1 (2 (3)) () . 4))  ; => (1 2 3 4)
(define (flatten tree)
  (let walk ([tree tree] [leaves '()])
    (cond [(null? tree) leaves]
          [(pair? tree) (walk (car tree) (walk (cdr tree) leaves))]
          [else (cons tree leaves)])))

;;; (split-at list count)
;;; Two lists: the first `count` elements, and the rest.
(define (split-at items count) (values (take items count) (drop items count)))

;;; (split-at-right list count)
;;; Two lists: all but the last `count` elements, and those.
(define (split-at-right items count) (values (drop-right items count) (take-right items count)))

;;; (sublist list start end)
;;; The elements from index `start` up to `end`.
(define (sublist items start end) (drop (take items end) start))

;;; (except-last-pair list)
;;; All but the last element.
(define (except-last-pair items) (drop-right items 1))

(define (prefix-length who predicate items)
  (%check-procedure who predicate)
  (let loop ([rest items] [count 0])
    (if (and (pair? rest) (predicate (car rest))) (loop (cdr rest) (+ count 1)) count)))

;;; (takef list predicate)
;;; The elements before the first that does not satisfy the predicate.
;;;   (takef '(2 4 5 6) even?)  ; => (2 4)
(define (takef items predicate) (take items (prefix-length 'takef predicate items)))

;;; (dropf list predicate)
;;; The list from the first element that does not satisfy the predicate.
(define (dropf items predicate) (drop items (prefix-length 'dropf predicate items)))

;;; (splitf-at list predicate)
;;; The results of `takef` and `dropf`.
(define (splitf-at items predicate) (split-at items (prefix-length 'splitf-at predicate items)))

;;; (takef-right list predicate)
;;; Like `takef`, from the end.
(define (takef-right items predicate) (reverse (takef (reverse items) predicate)))

;;; (dropf-right list predicate)
;;; Like `dropf`, from the end.
(define (dropf-right items predicate) (reverse (dropf (reverse items) predicate)))

;;; (take-while predicate list)
;;; Like `takef`, with the predicate first.
(define (take-while predicate items) (take items (prefix-length 'take-while predicate items)))

;;; (drop-while predicate list)
;;; Like `dropf`, with the predicate first.
(define (drop-while predicate items) (drop items (prefix-length 'drop-while predicate items)))

;;; (span predicate list)
;;; The results of `take-while` and `drop-while`.
(define (span predicate items) (split-at items (prefix-length 'span predicate items)))

;;; (list-prefix? prefix list [same?])
;;; Whether the list starts with the elements of `prefix`.
(define (list-prefix? prefix items [same? equal?])
  (and (<= (length prefix) (length items)) (every same? prefix items) #t))

;;; (list-update list index procedure)
;;; A list like the given one, with the procedure applied to the element at the index.
;;;   (list-update '(1 2 3) 1 -)  ; => (1 -2 3)
(define (list-update items index procedure)
  (%check-procedure 'list-update procedure)
  (list-set items index (procedure (list-ref items index))))

;;; (add-between list separator #:before-last separator #:splice? splice?
;;;              #:before-first list #:after-last list)
;;; The elements with the separator between them. With `splice?`, each separator is a list.
;;;   (add-between '(a b c) '& #:before-last 'and)  ; => (a & b and c)
(define (add-between items separator
                     #:before-last [before-last separator]
                     #:splice? [splice? #f]
                     #:before-first [before-first '()]
                     #:after-last [after-last '()])
  (define attach (if splice? append cons))
  (append before-first
          (let walk ([rest (%check-list 'add-between items)])
            (if (or (null? rest) (null? (cdr rest)))
                (append rest after-last)
                (cons (car rest)
                      (attach (if (null? (cddr rest)) before-last separator) (walk (cdr rest))))))))

;;; (zip list more ...)
;;; A list of the first elements, a list of the second, and so on.
;;;   (zip '(1 2) '(a b))  ; => ((1 a) (2 b))
(define (zip items . more) (%rows 'zip items more))

;;; (group-by key list [same?])
;;; Lists of the elements whose keys are the same, in order of first appearance.
;;;   (group-by even? '(1 2 3 4))  ; => ((1 3) (2 4))
(define (group-by key items [same? equal?])
  (%check-procedure 'group-by key)
  (define groups (make-hash-table same?))
  (for-each (lambda (item)
              (hash-table-update!/default groups (key item) (lambda (group) (cons item group)) '()))
            (%check-list 'group-by items))
  (map reverse (hash-table-values groups)))

;;; (shuffle list)
;;; The elements in a random order.
(define (shuffle items)
  (define deck (list->vector (%check-list 'shuffle items)))
  (do ([left (vector-length deck) (- left 1)])
      ((< left 2) (vector->list deck))
    (vector-swap! deck (- left 1) (random left))))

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
  ;; Each order is built from its end, and the results from the last to the first.
  (let arrange ([unplaced (%check-list 'permutations items)] [placed '()] [results '()])
    (if (null? unplaced)
        (cons placed results)
        (let choose ([before '()] [rest unplaced] [results results])
          (if (null? rest)
              results
              (choose (cons (car rest) before)
                      (cdr rest)
                      (arrange (append-reverse before (cdr rest))
                               (cons (car rest) placed)
                               results)))))))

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
