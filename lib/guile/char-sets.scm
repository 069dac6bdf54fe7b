;;;; The common part of SRFI 14. A set of characters is its predicate, so every procedure on
;;;; strings that takes a predicate takes a set.

(provide char-set string->char-set list->char-set char-set-contains? char-set-complement
         char-set-union char-set:letter char-set:alphabetic char-set:digit char-set:numeric
         char-set:letter+digit char-set:whitespace char-set:lower-case char-set:upper-case
         char-set:punctuation string-capitalize)

;;; (list->char-set characters)
;;; The set of these characters.
(define ((list->char-set characters) character) (and (memv character characters) #t))

;;; (char-set character ...)
;;; The set of these characters.
;;;   (string-index "banana" (char-set #\n #\x))  ; => 2
(define (char-set . characters) (list->char-set characters))

;;; (string->char-set string)
;;; The set of the characters in the string.
(define (string->char-set string) (list->char-set (string->list string)))

;;; (char-set-contains? set character)
;;; Whether the character is in the set.
(define (char-set-contains? set character) (set character))

;;; (char-set-complement set)
;;; The set of all other characters.
(define (char-set-complement set) (negate set))

;;; (char-set-union set ...)
;;; The set of the characters in any of the sets.
(define (char-set-union . sets) (apply disjoin sets))

;;; char-set:letter
;;; The letters.
(define char-set:letter char-alphabetic?)

;;; char-set:alphabetic
;;; MIT Scheme's name for the letters.
(define char-set:alphabetic char-alphabetic?)

;;; char-set:digit
;;; The digits.
(define char-set:digit char-numeric?)

;;; char-set:numeric
;;; MIT Scheme's name for the digits.
(define char-set:numeric char-numeric?)

;;; char-set:letter+digit
;;; The letters and digits.
(define char-set:letter+digit (char-set-union char-set:letter char-set:digit))

;;; char-set:whitespace
;;; The white space characters.
(define char-set:whitespace char-whitespace?)

;;; char-set:lower-case
;;; The lower-case letters.
(define char-set:lower-case char-lower-case?)

;;; char-set:upper-case
;;; The upper-case letters.
(define char-set:upper-case char-upper-case?)

;;; char-set:punctuation
;;; The punctuation marks.
(define char-set:punctuation char-punctuation?)

;;; (string-capitalize string)
;;; Guile's name for `string-titlecase`.
(define string-capitalize string-titlecase)
