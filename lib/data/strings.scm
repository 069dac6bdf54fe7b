;;;; String procedures that call a procedure. Where one takes a `test`, that is a character or a
;;;; predicate on characters.

(provide %char-predicate build-string string-tabulate string-map string-for-each string-fold
         string-fold-right string-index string-index-right string-rindex string-search-all
         string-count string-any string-every string-filter string-delete)

(define (chars who string) (string->list (%check-string who string)))

(define (rows who string more)
  (%rows who (chars who string) (map (lambda (other) (chars who other)) more)))

;;; (%char-predicate who test)
;;; The predicate that a character or a predicate stands for.
(define (%char-predicate who test)
  (cond [(char? test) (lambda (c) (eq? c test))]
        [(procedure? test) test]
        [else (%wrong-type who "a character or a predicate" test)]))

(define (results->string who results)
  (for-each (lambda (c) (unless (char? c) (%wrong-type who "a character as each result" c)))
            results)
  (list->string results))

;;; (build-string length procedure)
;;; A string of the procedure's results on each index.
(define (build-string length procedure)
  (%check-procedure 'build-string procedure)
  (results->string 'build-string (build-list (%check-count 'build-string length) procedure)))

;;; (string-tabulate procedure length)
;;; Like `build-string`, with the procedure first.
(define (string-tabulate procedure length) (build-string length procedure))

;;; (string-map procedure string more ...)
;;; A string of the results of the procedure on each character.
;;;   (string-map char-upcase "abc")  ; => "ABC"
(define (string-map procedure string . more)
  (%check-procedure 'string-map procedure)
  (results->string 'string-map
                   (if (null? more)
                       (map procedure (chars 'string-map string))
                       (map (%spread 'string-map procedure) (rows 'string-map string more)))))

;;; (string-for-each procedure string more ...)
;;; Calls the procedure on each character, from left to right.
(define string-for-each
  (case-lambda
    [(procedure string)
     (%check-procedure 'string-for-each procedure)
     (%check-string 'string-for-each string)
     (do ([index 0 (+ index 1)])
         ((= index (string-length string)))
       (procedure (string-ref string index)))]
    [(procedure string . more)
     (for-each (%spread 'string-for-each procedure) (rows 'string-for-each string more))]))

;;; (string-fold combine start string)
;;; Like `fold`, on the characters.
(define (string-fold combine start string) (fold combine start (chars 'string-fold string)))

;;; (string-fold-right combine start string)
;;; Like `fold-right`, on the characters.
(define (string-fold-right combine start string)
  (fold-right combine start (chars 'string-fold-right string)))

(define (check-end who string start end)
  (let* ([length (string-length (%check-string who string))] [end (or end length)])
    (if (<= (%check-count who start) (%check-count who end) length)
        end
        (%complain who "~a to ~a is out of range for length ~a" start end length))))

;;; (string-index string test [start] [end])
;;; The index of the first character that passes the test, or `#f`.
;;;   (string-index "a-b" #\-)  ; => 1
(define (string-index string test [start 0] [end #f])
  (let ([passes? (%char-predicate 'string-index test)]
        [end (check-end 'string-index string start end)])
    (let loop ([index start])
      (and (< index end) (if (passes? (string-ref string index)) index (loop (+ index 1)))))))

;;; (string-index-right string test [start] [end])
;;; The index of the last character that passes the test, or `#f`.
(define (string-index-right string test [start 0] [end #f])
  (let ([passes? (%char-predicate 'string-index-right test)])
    (let loop ([index (- (check-end 'string-index-right string start end) 1)])
      (and (>= index start) (if (passes? (string-ref string index)) index (loop (- index 1)))))))

;;; (string-rindex string test [start] [end])
;;; Guile's name for `string-index-right`.
(define string-rindex string-index-right)

;;; (string-search-all pattern string)
;;; The indices at which the pattern occurs.
(define (string-search-all pattern string)
  (let walk ([start 0])
    (let ([index (and (<= start (string-length string)) (string-contains string pattern start))])
      (if index (cons index (walk (+ index 1))) '()))))

;;; (string-count string test [start] [end])
;;; The number of characters that pass the test.
(define (string-count string test [start 0] [end #f])
  (count (%char-predicate 'string-count test)
         (string->list string start (check-end 'string-count string start end))))

;;; (string-any test string)
;;; Like `any`, on the characters.
(define (string-any test string)
  (any (%char-predicate 'string-any test) (chars 'string-any string)))

;;; (string-every test string)
;;; Like `every`, on the characters.
(define (string-every test string)
  (every (%char-predicate 'string-every test) (chars 'string-every string)))

(define (select-chars who keep? test string)
  (if (and (string? test) (not (string? string)))
      (select-chars who keep? string test)
      (list->string (%select who keep? (%char-predicate who test) (chars who string)))))

;;; (string-filter test string)
;;; A string of the characters that pass the test.
(define (string-filter test string) (select-chars 'string-filter #t test string))

;;; (string-delete test string)
;;; A string of the characters that fail the test.
(define (string-delete test string) (select-chars 'string-delete #f test string))
