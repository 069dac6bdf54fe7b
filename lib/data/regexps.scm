;;;; Splitting and replacing by regular expressions.

(provide regexp-match-positions* regexp-split regexp-match* regexp-replace regexp-replace*
         regexp-replace-quote)

(define (text-of string span) (and span (substring string (car span) (cdr span))))

(define (texts-of string spans) (map (lambda (span) (text-of string span)) spans))

;;; (regexp-match-positions* pattern string [start] [end] #:match-select select)
;;; Where each match starts and ends, or what `select` takes from that and its groups' places.
(define (regexp-match-positions* pattern string [start 0] [end #f] #:match-select [select car])
  (map select (%regexp-match* pattern string start end)))

;;; (regexp-split pattern string [start] [end])
;;; The parts of the string around the matches.
;;;   (regexp-split #rx", *" "a, b,c")  ; => ("a" "b" "c")
(define (regexp-split pattern string [start 0] [end #f])
  (let ([spans (regexp-match-positions* pattern string start end)])
    (%pieces-between string spans start (or end (string-length string)))))

;;; (regexp-match* pattern string [start] [end] #:match-select select #:gap-select? gaps?)
;;; Each match, or what `select` takes from the list of it and its groups. With `gaps?`, the text
;;; around the matches comes between them.
;;;   (regexp-match* #px"\\d+" "1 22 333")  ; => ("1" "22" "333")
(define (regexp-match* pattern string [start 0] [end #f]
                       #:match-select [select car] #:gap-select? [gaps? #f])
  (define (matches)
    (map (lambda (spans) (select (texts-of string spans)))
         (%regexp-match* pattern string start end)))
  (define (gaps) (regexp-split pattern string start end))
  (cond [(not select) (gaps)]
        [gaps? (let ([gaps (gaps)]) (cons (car gaps) (append-map list (matches) (cdr gaps))))]
        [else (matches)]))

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

;; A procedure from the texts of a match and its groups to the text that replaces it.
(define (replacer who insert)
  (cond [(procedure? insert) (lambda (texts) (%check-string who (apply insert texts)))]
        [(string? insert)
         (let ([parts (parse-template (string->list insert))])
           (lambda (texts)
             (string-append* (map (lambda (part)
                                    (cond [(char? part) (string part)]
                                          [(< part (length texts)) (or (list-ref texts part) "")]
                                          [else ""]))
                                  parts))))]
        [else (%wrong-type who "a string or a procedure" insert)]))

(define (replace-matches who string matches insert)
  (let ([replace (replacer who insert)]
        [gaps (%pieces-between string (map car matches) 0 (string-length string))])
    (string-append* (car gaps)
                    (append-map (lambda (spans gap) (list (replace (texts-of string spans)) gap))
                                matches
                                (cdr gaps)))))

;;; (regexp-replace pattern string insert)
;;; The string with its first match replaced. In `insert`, `&` is the match and `\1` its first
;;; group. A procedure gets the match and its groups, and gives the new text.
;;;   (regexp-replace #px"(\\w+) (\\w+)" "to be" "\\2 \\1")  ; => "be to"
(define (regexp-replace pattern string insert)
  (let ([spans (regexp-match-positions pattern string)])
    (replace-matches 'regexp-replace string (if spans (list spans) '()) insert)))

;;; (regexp-replace* pattern string insert [start] [end])
;;; Like `regexp-replace`, for every match.
(define (regexp-replace* pattern string insert [start 0] [end #f])
  (replace-matches 'regexp-replace* string (%regexp-match* pattern string start end) insert))

;;; (regexp-replace-quote string)
;;; An `insert` for `regexp-replace` that stands for just this text.
(define (regexp-replace-quote string) (regexp-replace* #rx"[&\\]" string "\\\\&"))
