;;;; Splitting and replacing by regular expressions. The parts of a result are strings if the
;;;; pattern and the input are both of characters, and otherwise bytevectors.

#lang sfcc/base
(require sfcc/primitives sfcc/data/bytes sfcc/data/checks sfcc/data/paths sfcc/data/port-contents
         sfcc/data/text)
(provide regexp-match-positions* regexp-split regexp-match* regexp-replace regexp-replace*
         regexp-replaces regexp-replace-quote)

;; The input as the string or the bytes that the positions of a match count in.
(define (subject pattern input)
  (cond [(input-port? input) (port->bytes input)]
        [(and (not (string? input)) (path? input)) (subject pattern (path->string input))]
        [(and (string? input) (or (byte-regexp? pattern) (bytes? pattern))) (string->utf8 input)]
        [else input]))

(define (part text start end)
  (if (string? text)
      (substring text start (or end (string-length text)))
      (subbytes text start (or end (bytes-length text)))))

;; A group that looks behind into the prefix starts before the text does.
(define (parts text spans)
  (map (lambda (span) (and span (part text (max 0 (car span)) (max 0 (cdr span))))) spans))

(define (gaps text matches start end)
  (if (null? matches)
      (list (part text start end))
      (let ([span (caar matches)])
        (cons (part text start (car span)) (gaps text (cdr matches) (cdr span) end)))))

;;; (regexp-match-positions* pattern input [start] [end] [prefix] #:match-select select)
;;; Where each match starts and ends, or what `select` takes from that and its groups' places.
(define (regexp-match-positions* pattern input [start 0] [end #f] [prefix #""]
                                 #:match-select [select car])
  (map select (%regexp-match* pattern (subject pattern input) start end prefix 'all)))

;;; (regexp-split pattern input [start] [end] [prefix])
;;; The parts of the input around the matches.
;;;   (regexp-split #rx", *" "a, b,c")  ; => ("a" "b" "c")
(define (regexp-split pattern input [start 0] [end #f] [prefix #""])
  (let ([text (subject pattern input)])
    (gaps text (%regexp-match* pattern text start end prefix 'all) start end)))

;;; (regexp-match* pattern input [start] [end] [prefix] #:match-select select #:gap-select? gaps?)
;;; Each match, or what `select` takes from the list of it and its groups. With `gaps?`, the text
;;; around the matches comes between them.
;;;   (regexp-match* #px"\\d+" "1 22 333")  ; => ("1" "22" "333")
(define (regexp-match* pattern input [start 0] [end #f] [prefix #""]
                       #:match-select [select car] #:gap-select? [gaps? #f])
  (define text (subject pattern input))
  (define matches (%regexp-match* pattern text start end prefix 'all))
  (define (selected spans) (select (parts text spans)))
  (cond [(not select) (gaps text matches start end)]
        [gaps? (interleave (gaps text matches start end) (map selected matches))]
        [else (map selected matches)]))

(define (interleave outer inner) (cons (car outer) (append-map list inner (cdr outer))))

;; The template as a list of characters and the numbers of groups.
(define (parse-template chars)
  (cond [(null? chars) '()]
        [(char=? (car chars) #\&) (cons 0 (parse-template (cdr chars)))]
        [(not (char=? (car chars) #\\)) (cons (car chars) (parse-template (cdr chars)))]
        [(null? (cdr chars)) '(0)]
        [(memv (cadr chars) '(#\& #\\)) (cons (cadr chars) (parse-template (cddr chars)))]
        [(char=? (cadr chars) #\$) (parse-template (cddr chars))]
        [(char->digit (cadr chars)) => (lambda (group) (cons group (parse-template (cddr chars))))]
        [else (cons 0 (parse-template (cdr chars)))]))

(define (join like pieces) (if (string? like) (string-append* pieces) (bytes-append* pieces)))

;; A procedure from the texts of a match and its groups to what replaces it in `text`.
(define (replacer who text insert)
  (define (filler template literal)
    (let ([items (parse-template (string->list template))])
      (lambda (texts)
        (join text (filter-map (lambda (item)
                                 (if (char? item)
                                     (literal item)
                                     (and (< item (length texts)) (list-ref texts item))))
                               items)))))
  (cond [(and (procedure? insert) (string? text))
         (lambda (texts) (%check-string who (apply insert texts)))]
        [(procedure? insert) (lambda (texts) (apply insert texts))]
        [(and (string? insert) (string? text)) (filler insert string)]
        [(string? insert) (replacer who text (string->utf8 insert))]
        [(and (bytes? insert) (bytes? text))
         (filler (bytes->string/latin-1 insert) (lambda (c) (bytes (char->integer c))))]
        [else (%wrong-type who "a string or a procedure" insert)]))

(define (replace who pattern input insert start end prefix wanted)
  (let* ([text (subject pattern input)]
         [matches (%regexp-match* pattern text start end prefix wanted)]
         [replacement (replacer who text insert)])
    (join text (interleave (gaps text matches 0 #f)
                           (map (lambda (spans) (replacement (parts text spans))) matches)))))

;;; (regexp-replace pattern input insert [prefix])
;;; The input with its first match replaced. In `insert`, `&` is the match and `\1` its first
;;; group. A procedure gets the match and its groups, and gives the new text.
;;;   (regexp-replace #px"(\\w+) (\\w+)" "to be" "\\2 \\1")  ; => "be to"
(define (regexp-replace pattern input insert [prefix #""])
  (replace 'regexp-replace pattern input insert 0 #f prefix 'first))

;;; (regexp-replace* pattern input insert [start] [end] [prefix])
;;; Like `regexp-replace`, for every match.
(define (regexp-replace* pattern input insert [start 0] [end #f] [prefix #""])
  (replace 'regexp-replace* pattern input insert start end prefix 'one-per-start))

;;; (regexp-replaces string ([pattern replacement] ...))
;;; The string after `regexp-replace*` with each pattern in turn.
;;;   (regexp-replaces "ab" '(("a" "b") ("b" "c")))  ; => "cc"
(define (regexp-replaces string changes)
  (foldl (lambda (change text) (regexp-replace* (car change) text (cadr change))) string changes))

;;; (regexp-replace-quote string)
;;; An `insert` for `regexp-replace` that stands for just this text.
(define (regexp-replace-quote string) (regexp-replace* #rx"[&\\]" string "\\\\&"))
