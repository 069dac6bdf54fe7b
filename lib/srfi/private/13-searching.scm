;;;; SRFI 13's searches of strings. A `test` is a character, a set of them or a predicate, and
;;;; `start` and `end` narrow a string to a part of it.

#lang sfcc/base
(require sfcc/primitives sfcc/data/checks sfcc/data/strings)
(provide string-index string-index-right string-rindex string-skip string-skip-right
         string-contains-ci (internal-out %char-predicate %string-end %string-part))

;;; (%char-predicate who test)
;;; The predicate that a character, a set or a predicate stands for.
(define (%char-predicate who test)
  (cond [(char? test) (lambda (c) (eq? c test))]
        [(%callable? test) test]
        [else (%wrong-type who "a character or a predicate" test)]))

;;; (%string-end who string start end)
;;; Checks a range of a string and gives its end, for which `#f` stands for the length.
(define (%string-end who string start end)
  (let* ([length (string-length (%check-string who string))] [end (or end length)])
    (if (<= (%check-count who start) (%check-count who end) length)
        end
        (%complain who "~a to ~a is out of range for length ~a" start end length))))

;;; (%string-part who string start end)
;;; Like `substring`, complaining in the name of `who`.
(define (%string-part who string start end)
  (substring string start (%string-end who string start end)))

;; The first index at which the test's outcome is `wanted`.
(define (search-forward who wanted string test start end)
  (let ([passes? (%char-predicate who test)] [end (%string-end who string start end)])
    (let loop ([index start])
      (cond [(= index end) #f]
            [(eq? (not (passes? (string-ref string index))) wanted) (loop (+ index 1))]
            [else index]))))

(define (search-backward who wanted string test start end)
  (let ([passes? (%char-predicate who test)])
    (let loop ([index (- (%string-end who string start end) 1)])
      (cond [(< index start) #f]
            [(eq? (not (passes? (string-ref string index))) wanted) (loop (- index 1))]
            [else index]))))

;;; (string-index string test [start] [end])
;;; The index of the first character that passes the test, or `#f`.
;;;   (string-index "a-b" #\-)  ; => 1
(define (string-index string test [start 0] [end #f])
  (search-forward 'string-index #t string test start end))

;;; (string-index-right string test [start] [end])
;;; The index of the last character that passes the test, or `#f`.
(define (string-index-right string test [start 0] [end #f])
  (search-backward 'string-index-right #t string test start end))

;;; (string-rindex string test [start] [end])
;;; Guile's name for `string-index-right`.
(define string-rindex string-index-right)

;;; (string-skip string test [start] [end])
;;; The index of the first character that fails the test, or `#f`.
(define (string-skip string test [start 0] [end #f])
  (search-forward 'string-skip #f string test start end))

;;; (string-skip-right string test [start] [end])
;;; The index of the last character that fails the test, or `#f`.
(define (string-skip-right string test [start 0] [end #f])
  (search-backward 'string-skip-right #f string test start end))

;;; (string-contains-ci string pattern [start] [end] [pattern-start] [pattern-end])
;;; Like `string-contains`, ignoring case.
;;;   (string-contains-ci "Banana" "NAN")  ; => 2
(define (string-contains-ci string pattern [start 0] [end #f] [pattern-start 0] [pattern-end #f])
  (let ([pattern (%string-part 'string-contains-ci pattern pattern-start pattern-end)]
        [end (%string-end 'string-contains-ci string start end)])
    (string-contains (string-map char-foldcase string) (string-map char-foldcase pattern)
                     start end)))
