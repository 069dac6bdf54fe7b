;;;; SRFI 13's ways to go through the characters of a string, and to make a string from characters.
;;;; A `test` is a character, a set of them or a predicate.

#lang sfcc/base
(require sfcc/base/iteration sfcc/data/lists sfcc/data/procedures sfcc/data/strings
         srfi/private/13-searching)
(provide string-count string-any string-every string-filter string-delete string-fold
         string-fold-right string-for-each-index string-tabulate reverse-list->string string-unfold
         string-unfold-right string-map! string-reverse! string-upcase! string-downcase!
         string-titlecase! (internal-out %srfi-13:string-map %srfi-13:string-for-each))

(define (chars who string start end) (string->list string start (%string-end who string start end)))

;;; (string-count string test [start] [end])
;;; The number of characters that pass the test.
(define (string-count string test [start 0] [end #f])
  (count (%char-predicate 'string-count test) (chars 'string-count string start end)))

;;; (string-any test string [start] [end])
;;; Like `any`, on the characters.
(define (string-any test string [start 0] [end #f])
  (any (%char-predicate 'string-any test) (chars 'string-any string start end)))

;;; (string-every test string [start] [end])
;;; Like `every`, on the characters.
(define (string-every test string [start 0] [end #f])
  (every (%char-predicate 'string-every test) (chars 'string-every string start end)))

;; A draft of the SRFI had the string first, and programs still do.
(define (select-chars who keep? test string start end)
  (if (and (string? test) (not (string? string)))
      (select-chars who keep? string test start end)
      (list->string (%select who keep? (%char-predicate who test) (chars who string start end)))))

;;; (string-filter test string [start] [end])
;;; A string of the characters that pass the test.
(define (string-filter test string [start 0] [end #f])
  (select-chars 'string-filter #t test string start end))

;;; (string-delete test string [start] [end])
;;; A string of the characters that fail the test.
(define (string-delete test string [start 0] [end #f])
  (select-chars 'string-delete #f test string start end))

;;; (string-fold combine initial string [start] [end])
;;; Like `fold`, on the characters.
(define (string-fold combine initial string [start 0] [end #f])
  (fold combine initial (chars 'string-fold string start end)))

;;; (string-fold-right combine initial string [start] [end])
;;; Like `fold-right`, on the characters.
(define (string-fold-right combine initial string [start 0] [end #f])
  (fold-right combine initial (chars 'string-fold-right string start end)))

;;; (string-for-each-index procedure string [start] [end])
;;; Calls the procedure on each index.
(define (string-for-each-index procedure string [start 0] [end #f])
  (for-each procedure (range start (%string-end 'string-for-each-index string start end))))

;;; (string-tabulate procedure length)
;;; Like `build-string`, with the procedure first.
(define (string-tabulate procedure length) (build-string length procedure))

;;; (reverse-list->string characters)
;;; A string of the characters, last first.
(define (reverse-list->string characters) (list->string (reverse characters)))

;; Two values: the characters, last first, and the seed that stopped them.
(define (unfold-chars stop? character next seed)
  (let loop ([seed seed] [made '()])
    (if (stop? seed)
        (values made seed)
        (let ([c (character seed)]) (loop (next seed) (cons c made))))))

;;; (string-unfold stop? character next seed [base] [final])
;;; Like `unfold`. The string starts with `base`, and ends with what `final` makes of the last seed.
;;;   (string-unfold null? car cdr '(#\a #\b) "<")  ; => "<ab"
(define (string-unfold stop? character next seed [base ""] [final (const "")])
  (receive (made seed) (unfold-chars stop? character next seed)
    (string-append base (reverse-list->string made) (final seed))))

;;; (string-unfold-right stop? character next seed [base] [final])
;;; Like `string-unfold`, from right to left.
(define (string-unfold-right stop? character next seed [base ""] [final (const "")])
  (receive (made seed) (unfold-chars stop? character next seed)
    (string-append (final seed) (list->string made) base)))

;; Replaces a part of the string by what `change` makes of it.
(define (change-part! who change string start end)
  (string-copy! string start (change (%string-part who string start end))))

;;; (string-map! procedure string [start] [end])
;;; Replaces each character by the procedure's result on it.
(define (string-map! procedure string [start 0] [end #f])
  (change-part! 'string-map! (lambda (part) (string-map procedure part)) string start end))

;;; (string-reverse! string [start] [end])
;;; Reverses the characters in place.
(define (string-reverse! string [start 0] [end #f])
  (change-part! 'string-reverse! string-reverse string start end))

;;; (string-upcase! string [start] [end])
;;; Puts each character in upper case.
(define (string-upcase! string [start 0] [end #f]) (string-map! char-upcase string start end))

;;; (string-downcase! string [start] [end])
;;; Puts each character in lower case.
(define (string-downcase! string [start 0] [end #f]) (string-map! char-downcase string start end))

;;; (string-titlecase! string [start] [end])
;;; Like `string-titlecase`, in place.
(define (string-titlecase! string [start 0] [end #f])
  (change-part! 'string-titlecase! string-titlecase string start end))

;; R7RS takes further strings where SRFI 13 takes a range, and a program may import both.
(define ((with-range traverse) procedure string . more)
  (if (and (pair? more) (number? (car more)))
      (traverse procedure (apply substring string more))
      (apply traverse procedure string more)))

;;; (%srfi-13:string-map procedure string [start] [end])
;;; Like `string-map`, on a part of the string.
(define %srfi-13:string-map (with-range string-map))

;;; (%srfi-13:string-for-each procedure string [start] [end])
;;; Like `string-for-each`, on a part of the string.
(define %srfi-13:string-for-each (with-range string-for-each))
