;;;; Mapping, filtering and folding lists. Given several lists, each stops at the shortest. None
;;;; changes a pair that it has made, so a continuation may re-enter any of them.

#lang sfcc/base
(require sfcc/primitives sfcc/data/checks)
(provide map for-each filter filter-not partition filter-map append-map count fold foldl fold-right
         foldr fold-left reduce reduce-left reduce-right any ormap every andmap exists for-all
         (internal-out %select))

;;; (map procedure list more ...)
;;; A list of the results of the procedure on each element, computed from left to right.
;;;   (map + '(1 2) '(10 20))  ; => (11 22)
(define map
  (case-lambda
    [(procedure items)
     (%check-procedure 'map procedure)
     (let walk ([rest items])
       (%if-pair ('map items rest)
         (let ([result (procedure (car rest))]) (cons result (walk (cdr rest))))
         '()))]
    [(procedure left right)
     (%check-procedure 'map procedure)
     (let walk ([xs left] [ys right])
       (%if-pair ('map left xs)
         (%if-pair ('map right ys)
           (let ([result (procedure (car xs) (car ys))]) (cons result (walk (cdr xs) (cdr ys))))
           '())
         '()))]
    [(procedure items . more) (map (%spread 'map procedure) (%rows 'map items more))]))

;;; (for-each procedure list more ...)
;;; Calls the procedure on each element, from left to right.
(define for-each
  (case-lambda
    [(procedure items)
     (%check-procedure 'for-each procedure)
     (let loop ([rest items])
       (%if-pair ('for-each items rest)
         (begin (procedure (car rest)) (loop (cdr rest)))
         (void)))]
    [(procedure left right)
     (%check-procedure 'for-each procedure)
     (let loop ([xs left] [ys right])
       (%if-pair ('for-each left xs)
         (%if-pair ('for-each right ys)
           (begin (procedure (car xs) (car ys)) (loop (cdr xs) (cdr ys)))
           (void))
         (void)))]
    [(procedure items . more)
     (for-each (%spread 'for-each procedure) (%rows 'for-each items more))]))

;;; (%select who keep? predicate list)
;;; The elements for which the predicate's truth is `keep?`.
(define (%select who keep? predicate items)
  (%check-procedure who predicate)
  (let walk ([rest items])
    (%if-pair (who items rest)
      (if (eq? (not (predicate (car rest))) keep?)
          (walk (cdr rest))
          (cons (car rest) (walk (cdr rest))))
      '())))

;;; (filter predicate list)
;;; The elements that satisfy the predicate.
;;;   (filter odd? '(1 2 3))  ; => (1 3)
(define (filter predicate items) (%select 'filter #t predicate items))

;;; (filter-not predicate list)
;;; The elements that do not satisfy the predicate.
(define (filter-not predicate items) (%select 'filter-not #f predicate items))

;;; (partition predicate list)
;;; Two lists: the elements that satisfy the predicate, and the others.
(define (partition predicate items)
  (%check-procedure 'partition predicate)
  (let loop ([rest (%check-list 'partition items)] [in '()] [out '()])
    (cond [(null? rest) (values (reverse in) (reverse out))]
          [(predicate (car rest)) (loop (cdr rest) (cons (car rest) in) out)]
          [else (loop (cdr rest) in (cons (car rest) out))])))

;; Serves a procedure on several lists with `on-one`, which takes a procedure and one list.
(define (across who on-one procedure items more)
  (%check-procedure who procedure)
  (if (null? more)
      (on-one procedure (%check-list who items))
      (on-one (%spread who procedure) (%rows who items more))))

;;; (filter-map procedure list more ...)
;;; Like `map`, leaving out the results that are `#f`.
;;;   (filter-map string->number '("1" "x" "3"))  ; => (1 3)
(define (filter-map procedure items . more)
  (filter values (across 'filter-map map procedure items more)))

;;; (append-map procedure list more ...)
;;; Like `map`, appending the results.
;;;   (append-map (lambda (x) (list x x)) '(1 2))  ; => (1 1 2 2)
(define (append-map procedure items . more)
  (%append-all 'append-map (across 'append-map map procedure items more)))

;;; (count predicate list more ...)
;;; The number of elements that satisfy the predicate.
(define (count predicate items . more)
  (define (count-one predicate items)
    (let loop ([rest items] [total 0])
      (if (pair? rest) (loop (cdr rest) (if (predicate (car rest)) (+ total 1) total)) total)))
  (across 'count count-one predicate items more))

(define (fold-one who combine start items)
  (%check-procedure who combine)
  (let loop ([rest items] [result start])
    (%if-pair (who items rest) (loop (cdr rest) (combine (car rest) result)) result)))

(define (fold-rows who combine start rows)
  (%check-procedure who combine)
  (fold-one who (lambda (row result) (apply combine (append row (list result)))) start rows))

;;; (fold combine start list more ...)
;;; Calls `(combine element result)` on each element from the left, starting with `start`.
;;;   (fold cons '() '(1 2 3))  ; => (3 2 1)
(define fold
  (case-lambda
    [(combine start items) (fold-one 'fold combine start items)]
    [(combine start items . more) (fold-rows 'fold combine start (%rows 'fold items more))]))

;;; (foldl combine start list more ...)
;;; Racket's name for `fold`.
(define foldl
  (case-lambda
    [(combine start items) (fold-one 'foldl combine start items)]
    [(combine start items . more)
     (fold-rows 'foldl combine start (%rows 'foldl items more))]))

(define (fold-backward who combine start items more)
  (if (null? more)
      (fold-one who combine start (reverse (%check-list who items)))
      (fold-rows who combine start (reverse (%rows who items more)))))

;;; (fold-right combine start list more ...)
;;; Like `fold`, from the right.
;;;   (fold-right cons '(end) '(1 2))  ; => (1 2 end)
(define (fold-right combine start items . more)
  (fold-backward 'fold-right combine start items more))

;;; (foldr combine start list more ...)
;;; Racket's name for `fold-right`.
(define (foldr combine start items . more)
  (fold-backward 'foldr combine start items more))

;;; (fold-left combine start list more ...)
;;; Like `fold`, but calls `(combine result element)`.
;;;   (fold-left - 10 '(1 2))  ; => 7
(define (fold-left combine start items . more)
  (%check-procedure 'fold-left combine)
  (if (null? more)
      (let loop ([rest items] [result start])
        (%if-pair ('fold-left items rest) (loop (cdr rest) (combine result (car rest))) result))
      (fold (lambda (row result) (apply combine result row)) start (%rows 'fold-left items more))))

;;; (reduce combine default list)
;;; Like `fold`, starting with the first element. An empty list gives `default`.
;;;   (reduce max 0 '(3 9 2))  ; => 9
(define (reduce combine default items)
  (%if-pair ('reduce items items) (fold-one 'reduce combine (car items) (cdr items)) default))

;;; (reduce-left combine default list)
;;; Like `reduce`, but calls `(combine result element)`.
(define (reduce-left combine default items)
  (%if-pair ('reduce-left items items) (fold-left combine (car items) (cdr items)) default))

;;; (reduce-right combine default list)
;;; Like `reduce`, from the right.
(define (reduce-right combine default items)
  (reduce combine default (reverse (%check-list 'reduce-right items))))

(define-syntax-rule (quantifier self connective)
  (lambda (who predicate items more)
    (%check-procedure who predicate)
    (if (null? more)
        (let loop ([rest items])
          (%if-pair (who items rest)
            (if (null? (cdr rest))
                (predicate (car rest))
                (connective (predicate (car rest)) (loop (cdr rest))))
            (connective)))
        (self who (%spread who predicate) (%rows who items more) '()))))

(define any-of (quantifier any-of or))
(define every-of (quantifier every-of and))

;;; (any predicate list more ...)
;;; The first true result of the predicate, or `#f`.
;;;   (any string->number '("x" "2" "3"))  ; => 2
(define (any predicate items . more) (any-of 'any predicate items more))

;;; (ormap predicate list more ...)
;;; Racket's name for `any`.
(define (ormap predicate items . more) (any-of 'ormap predicate items more))

;;; (every predicate list more ...)
;;; The last result of the predicate if none is `#f`, or `#t` for an empty list.
;;;   (every < '(1 2) '(2 3))  ; => #t
(define (every predicate items . more) (every-of 'every predicate items more))

;;; (andmap predicate list more ...)
;;; Racket's name for `every`.
(define (andmap predicate items . more) (every-of 'andmap predicate items more))

;;; (exists predicate list more ...)
;;; R6RS's name for `any`.
(define exists any)

;;; (for-all predicate list more ...)
;;; R6RS's name for `every`.
(define for-all every)
