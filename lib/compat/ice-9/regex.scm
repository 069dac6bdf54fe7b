;;;; Guile's regular expressions. A match is a vector of the string and, for each group, a pair of
;;;; its start and its end, which are -1 if it took no part.

#lang sfcc/base
(require sfcc/data/regexps sfcc/data/string-ports sfcc/data/text compat/guile/procedures)
(provide regexp/icase regexp/extended regexp/newline make-regexp string-match regexp-exec
         list-matches fold-matches regexp-match? match:string match:count match:start match:end
         match:substring match:prefix match:suffix regexp-substitute regexp-substitute/global
         regexp-quote)

;;; regexp/icase
;;; A flag of `make-regexp`, to ignore case.
(define regexp/icase 2)

;;; regexp/extended
;;; A flag of `make-regexp` for the syntax that it uses anyway.
(define regexp/extended 1)

;;; regexp/newline
;;; A flag of `make-regexp`, to match line by line.
(define regexp/newline 4)

;;; (make-regexp pattern flag ...)
;;; The regular expression for a pattern in the extended syntax of POSIX.
(define (make-regexp pattern . flags)
  (define (in-mode flag mode pattern)
    (if (memv flag flags) (string-append "(?" mode ":" pattern ")") pattern))
  (pregexp (in-mode regexp/icase "i" (in-mode regexp/newline "m" (from-posix pattern)))))

;; In POSIX a backslash in brackets is itself, and `\<` and `\>` are the edges of a word.
(define (from-posix pattern)
  (regexp-replace* #px"\\\\.|\\[\\^?\\]?(?:\\[:\\w+:\\]|[^]])*\\]" pattern
                   (lambda (piece)
                     (cond [(equal? piece "\\<") "\\b(?=\\w)"]
                           [(equal? piece "\\>") "\\b(?<=\\w)"]
                           [(string-prefix? piece "[") (string-replace piece "\\" "\\\\")]
                           [else piece]))))

(define (compiled pattern) (if (string? pattern) (make-regexp pattern) pattern))

(define (match-of string spans)
  (list->vector (cons string (map (lambda (span) (or span '(-1 . -1))) spans))))

;;; (string-match pattern string [start])
;;; The first match, or `#f`.
;;;   (string-match "([0-9]+)x" "a12x")  ; => #("a12x" (1 . 4) (1 . 3))
(define (string-match pattern string [start 0])
  (and=> (regexp-match-positions (compiled pattern) string start)
         (lambda (spans) (match-of string spans))))

;;; (regexp-exec regexp string [start])
;;; The same as `string-match`.
(define regexp-exec string-match)

;;; (list-matches pattern string)
;;; All the matches that do not overlap.
(define (list-matches pattern string)
  (map (lambda (spans) (match-of string spans))
       (regexp-match-positions* (compiled pattern) string #:match-select values)))

;;; (fold-matches pattern string start combine)
;;; Like `fold`, on all the matches.
(define (fold-matches pattern string start combine)
  (fold combine start (list-matches pattern string)))

;;; (regexp-match? value)
;;; Whether the value is a match.
(define (regexp-match? value)
  (and (vector? value) (> (vector-length value) 1) (string? (match:string value))))

;;; (match:string match)
;;; The string that was searched.
(define (match:string match) (vector-ref match 0))

;;; (match:count match)
;;; The number of groups, counting the whole match.
(define (match:count match) (- (vector-length match) 1))

(define (edge side match group)
  (let ([index (side (vector-ref match (+ group 1)))]) (and (>= index 0) index)))

;;; (match:start match [group])
;;; Where the group starts, or `#f`.
(define (match:start match [group 0]) (edge car match group))

;;; (match:end match [group])
;;; Where the group ends, or `#f`.
(define (match:end match [group 0]) (edge cdr match group))

;;; (match:substring match [group])
;;; The text of the group, or `#f`.
(define (match:substring match [group 0])
  (and (match:start match group)
       (substring (match:string match) (match:start match group) (match:end match group))))

;;; (match:prefix match)
;;; The text before the match.
(define (match:prefix match) (substring (match:string match) 0 (match:start match)))

;;; (match:suffix match)
;;; The text after the match.
(define (match:suffix match) (substring (match:string match) (match:end match)))

;; Writes the items for the first match. `post` goes on with the others.
(define (substitute port string start matches items)
  (if (null? matches)
      (display (substring string start) port)
      (let ([match (car matches)])
        (for-each (lambda (item)
                    (cond [(eq? item 'pre)
                           (display (substring string start (match:start match)) port)]
                          [(eq? item 'post)
                           (substitute port string (match:end match) (cdr matches) items)]
                          [(integer? item) (display (match:substring match item) port)]
                          [(procedure? item) (display (item match) port)]
                          [else (display item port)]))
                  items))))

(define (substitute-to port string matches items)
  (if port
      (substitute port string 0 matches items)
      (call-with-output-string (lambda (port) (substitute port string 0 matches items)))))

;;; (regexp-substitute port match item ...)
;;; Writes each item, or gives the text if the port is `#f`. An item is a string, a group's number,
;;; a procedure of the match, or `pre` or `post` for the text before or after.
(define (regexp-substitute port match . items)
  (substitute-to port (match:string match) (list match) items))

;;; (regexp-substitute/global port pattern string item ...)
;;; Like `regexp-substitute`, where `post` goes on with the next match.
;;;   (regexp-substitute/global #f "[0-9]" "a1b2" 'pre "<" 0 ">" 'post)  ; => "a<1>b<2>"
(define (regexp-substitute/global port pattern string . items)
  (substitute-to port string (list-matches pattern string) items))
