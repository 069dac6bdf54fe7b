;;;; The procedures to which SRFI 13 gives other meanings than Racket does.

(provide string-prefix? string-suffix? string-trim)

;;; (string-prefix? prefix string)
;;; Whether the string starts with the prefix.
(define (string-prefix? prefix string)
  (and (<= (string-length prefix) (string-length string))
       (string=? prefix (string-take string (string-length prefix)))))

;;; (string-suffix? suffix string)
;;; Whether the string ends with the suffix.
(define (string-suffix? suffix string)
  (and (<= (string-length suffix) (string-length string))
       (string=? suffix (string-take-right string (string-length suffix)))))

;;; (string-trim string [unwanted])
;;; The string without the white space, or the unwanted characters, at its start.
(define string-trim string-trim-left)
