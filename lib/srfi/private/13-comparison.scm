;;;; SRFI 13's comparisons. After the two strings may come a `range`: the start and the end of the
;;;; first, and then those of the second.

#lang sfcc/base
(require sfcc/data/lists sfcc/data/procedures sfcc/data/strings srfi/private/13-searching
         srfi/private/69-tables)
(provide string-prefix-length string-suffix-length string-prefix-length-ci string-suffix-length-ci
         string-prefix-ci? string-suffix-ci? string= string<> string< string> string<= string>=
         string-ci= string-ci<> string-ci< string-ci> string-ci<= string-ci>= string-compare
         string-compare-ci string-hash-ci
         (internal-out %srfi-13:string-prefix? %srfi-13:string-suffix?))

;; Calls `compare` on the parts of the strings that the range picks.
(define (on-parts who compare a b [start-a 0] [end-a #f] [start-b 0] [end-b #f])
  (compare (%string-part who a start-a end-a) (%string-part who b start-b end-b)))

;; It is a macro so that each procedure has its own name.
(define-syntax-rule (with-range name compare)
  (named-lambda (name a b . range) (apply on-parts 'name compare a b range)))

;; Folding each character by itself keeps the indices.
(define (folded string) (string-map char-foldcase string))

(define ((ignoring-case compare) a b) (compare (folded a) (folded b)))

(define (prefix-length a b)
  (let ([most (min (string-length a) (string-length b))])
    (do ([index 0 (+ index 1)])
        ((or (= index most) (not (char=? (string-ref a index) (string-ref b index)))) index))))

(define (suffix-length a b) (prefix-length (string-reverse a) (string-reverse b)))

(define (prefix? a b) (= (prefix-length a b) (string-length a)))

(define (suffix? a b) (= (suffix-length a b) (string-length a)))

;;; (string-prefix-length a b range ...)
;;; How many characters the strings share at their starts.
(define string-prefix-length (with-range string-prefix-length prefix-length))

;;; (string-suffix-length a b range ...)
;;; How many characters the strings share at their ends.
(define string-suffix-length (with-range string-suffix-length suffix-length))

;;; (string-prefix-length-ci a b range ...)
;;; Like `string-prefix-length`, ignoring case.
(define string-prefix-length-ci (with-range string-prefix-length-ci (ignoring-case prefix-length)))

;;; (string-suffix-length-ci a b range ...)
;;; Like `string-suffix-length`, ignoring case.
(define string-suffix-length-ci (with-range string-suffix-length-ci (ignoring-case suffix-length)))

;;; (%srfi-13:string-prefix? prefix string range ...)
;;; Whether the string starts with the prefix.
(define %srfi-13:string-prefix? (with-range string-prefix? prefix?))

;;; (%srfi-13:string-suffix? suffix string range ...)
;;; Whether the string ends with the suffix.
(define %srfi-13:string-suffix? (with-range string-suffix? suffix?))

;;; (string-prefix-ci? prefix string range ...)
;;; Whether the string starts with the prefix, ignoring case.
(define string-prefix-ci? (with-range string-prefix-ci? (ignoring-case prefix?)))

;;; (string-suffix-ci? suffix string range ...)
;;; Whether the string ends with the suffix, ignoring case.
(define string-suffix-ci? (with-range string-suffix-ci? (ignoring-case suffix?)))

;;; (string= a b range ...)
;;; Like `string=?`, on parts of two strings.
(define string= (with-range string= string=?))

;;; (string<> a b range ...)
;;; Whether the parts of two strings differ.
(define string<> (with-range string<> (negate string=?)))

;;; (string< a b range ...)
;;; Like `string<?`, on parts of two strings.
(define string< (with-range string< string<?))

;;; (string> a b range ...)
;;; Like `string>?`, on parts of two strings.
(define string> (with-range string> string>?))

;;; (string<= a b range ...)
;;; Like `string<=?`, on parts of two strings.
(define string<= (with-range string<= string<=?))

;;; (string>= a b range ...)
;;; Like `string>=?`, on parts of two strings.
(define string>= (with-range string>= string>=?))

;;; (string-ci= a b range ...)
;;; Like `string=`, ignoring case.
(define string-ci= (with-range string-ci= string-ci=?))

;;; (string-ci<> a b range ...)
;;; Like `string<>`, ignoring case.
(define string-ci<> (with-range string-ci<> (negate string-ci=?)))

;;; (string-ci< a b range ...)
;;; Like `string<`, ignoring case.
(define string-ci< (with-range string-ci< string-ci<?))

;;; (string-ci> a b range ...)
;;; Like `string>`, ignoring case.
(define string-ci> (with-range string-ci> string-ci>?))

;;; (string-ci<= a b range ...)
;;; Like `string<=`, ignoring case.
(define string-ci<= (with-range string-ci<= string-ci<=?))

;;; (string-ci>= a b range ...)
;;; Like `string>=`, ignoring case.
(define string-ci>= (with-range string-ci>= string-ci>=?))

;;; (string-compare a b on-less on-equal on-greater range ...)
;;; Calls one of the three procedures with the index in `a` at which the strings part.
;;;   (string-compare "abc" "abd" - list +)  ; => -2
(define (string-compare a b on-less on-equal on-greater . range)
  (define (choose a b)
    ((cond [(string<? a b) on-less] [(string=? a b) on-equal] [else on-greater])
     (+ (if (pair? range) (car range) 0) (prefix-length a b))))
  (apply on-parts 'string-compare choose a b range))

;;; (string-compare-ci a b on-less on-equal on-greater range ...)
;;; Like `string-compare`, ignoring case.
(define (string-compare-ci a b . more) (apply string-compare (folded a) (folded b) more))

;;; (string-hash-ci string [bound])
;;; SRFI 13's name for `string-ci-hash`.
(define string-hash-ci string-ci-hash)
