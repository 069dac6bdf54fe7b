;;;; Making lists, and making new ones from them.

#lang sfcc/base
(require sfcc/primitives sfcc/data/checks srfi/private/69-tables)
(provide empty? cons? atom? cons* build-list iota range inclusive-range append* flatten list-update
         add-between zip group-by)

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
