;;;; Guile's further procedures on strings.

#lang sfcc/base
(require sfcc/data/text)
(provide string-replace-substring)

;;; (string-replace-substring string old new)
;;; The string with each occurrence of `old` replaced.
;;;   (string-replace-substring "a-b-c" "-" "+")  ; => "a+b+c"
(define (string-replace-substring string old new) (string-replace string old new))
