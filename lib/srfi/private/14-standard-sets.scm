;;;; The sets of characters that SRFI 14 and MIT Scheme name.

#lang sfcc/base
(require srfi/private/14-char-sets)
(provide char-set:letter char-set:alphabetic char-set:lower-case char-set:upper-case
         char-set:title-case char-set:digit char-set:numeric char-set:hex-digit
         char-set:letter+digit char-set:alphanumeric char-set:punctuation char-set:symbol
         char-set:graphic char-set:whitespace char-set:blank char-set:printing char-set:iso-control
         char-set:ascii char-set:empty char-set:full)

;;; char-set:letter
;;; The letters.
(define char-set:letter (%char-set-where char-alphabetic?))

;;; char-set:alphabetic
;;; MIT Scheme's name for the letters.
(define char-set:alphabetic char-set:letter)

;;; char-set:lower-case
;;; The lower-case letters.
(define char-set:lower-case (%char-set-where char-lower-case?))

;;; char-set:upper-case
;;; The upper-case letters.
(define char-set:upper-case (%char-set-where char-upper-case?))

;;; char-set:title-case
;;; The letters that are half upper case and half lower case.
(define char-set:title-case (%char-set-where (lambda (c) (eq? (char-general-category c) 'lt))))

;;; char-set:digit
;;; The digits.
(define char-set:digit (%char-set-where char-numeric?))

;;; char-set:numeric
;;; MIT Scheme's name for the digits.
(define char-set:numeric char-set:digit)

;;; char-set:hex-digit
;;; The hexadecimal digits, in both cases.
(define char-set:hex-digit (string->char-set "0123456789abcdefABCDEF"))

;;; char-set:letter+digit
;;; The letters and digits.
(define char-set:letter+digit (char-set-union char-set:letter char-set:digit))

;;; char-set:alphanumeric
;;; MIT Scheme's name for the letters and digits.
(define char-set:alphanumeric char-set:letter+digit)

;;; char-set:punctuation
;;; The punctuation marks.
(define char-set:punctuation (%char-set-where char-punctuation?))

;;; char-set:symbol
;;; The mathematical, currency and other symbols.
(define char-set:symbol (%char-set-where char-symbolic?))

;;; char-set:graphic
;;; The characters that leave a mark on the page.
(define char-set:graphic (%char-set-where char-graphic?))

;;; char-set:whitespace
;;; The white space characters.
(define char-set:whitespace (%char-set-where char-whitespace?))

;;; char-set:blank
;;; The white space characters that stay on the line.
(define char-set:blank (%char-set-where char-blank?))

;;; char-set:printing
;;; The graphic and white space characters.
(define char-set:printing (char-set-union char-set:graphic char-set:whitespace))

;;; char-set:iso-control
;;; The control characters.
(define char-set:iso-control (%char-set-where char-iso-control?))

;;; char-set:ascii
;;; The characters whose codes are below 128.
(define char-set:ascii (ucs-range->char-set 0 128))

;;; char-set:empty
;;; No characters.
(define char-set:empty (char-set))

;;; char-set:full
;;; All characters.
(define char-set:full (%char-set-where char?))
