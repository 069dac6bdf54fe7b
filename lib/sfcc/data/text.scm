;;;; Joining, splitting and trimming strings.

#lang sfcc/base
(require sfcc/primitives sfcc/data/checks sfcc/data/search srfi/private/13-parts
         srfi/private/13-searching)
(provide non-empty-string? string-append* string->immutable-string string-join string-trim
         string-split string-normalize-spaces string-replace)

;;; (non-empty-string? value)
;;; Whether the value is a string with a character in it.
(define (non-empty-string? value) (and (string? value) (> (string-length value) 0)))

;;; (string-append* string ... strings)
;;; Appends the strings, the last of which is itself a list of strings.
(define (string-append* first . more) (%string-join (apply list* first more) ""))

;;; (string->immutable-string string)
;;; Another name for `string-copy`.
(define string->immutable-string string-copy)

;;; (string-join strings [separator] #:before-first text #:before-last text #:after-last text)
;;; The strings with the separator, or a space, between them. After the separator may come
;;; SRFI 13's `infix`, `prefix` or `suffix`.
;;;   (string-join '("a" "b" "c") ", " #:before-last " and ")  ; => "a, b and c"
(define (string-join strings [separator " "] [grammar 'infix]
                     #:before-first [before-first #f]
                     #:before-last [before-last #f]
                     #:after-last [after-last #f])
  (define (join strings) (%string-join strings separator))
  (define joined
    (cond [(eq? grammar 'prefix) (join (cons "" strings))]
          [(eq? grammar 'suffix) (join (append strings '("")))]
          [(and before-last (pair? strings) (pair? (cdr strings)))
           (string-append (join (drop-right strings 1)) before-last (last strings))]
          [else (join strings)]))
  (if (or before-first after-last)
      (string-append (or before-first "") joined (or after-last ""))
      joined))

;; Where each occurrence of a string or a regular expression starts and ends. `#f` is white space.
(define (occurrences who string separator repeat?)
  (cond [(not separator) (%blank-runs string)]
        [(regexp? separator)
         (let ([spans (map car (%regexp-match* separator string 0 #f #"" 'all))])
           (if repeat? (fuse spans) spans))]
        [(string? separator)
         (let ([spans (%string-occurrences string separator)])
           (if repeat? (fuse spans) spans))]
        [else (%wrong-type who "a string or a regular expression" separator)]))

(define (fuse spans)
  (fold-right (lambda (span later)
                (if (and (pair? later) (= (cdr span) (caar later)))
                    (cons (cons (car span) (cdar later)) (cdr later))
                    (cons span later)))
              '()
              spans))

;; The parts of the string from `start` to `end` that lie around the spans.
(define (pieces-between string spans start end)
  (if (null? spans)
      (list (substring string start end))
      (cons (substring string start (caar spans))
            (pieces-between string (cdr spans) (cdar spans) end))))

(define (trim-passing string passes? left? right?)
  (let* ([end (string-length string)]
         [start (let loop ([at 0])
                  (if (and left? (< at end) (passes? (string-ref string at))) (loop (+ at 1)) at))])
    (let loop ([end end])
      (if (and right? (< start end) (passes? (string-ref string (- end 1))))
          (loop (- end 1))
          (substring string start end)))))

(define (trim-separator who string separator left? right? repeat?)
  (define length (string-length string))
  (define (leading string separator)
    (let ([spans (occurrences who string separator repeat?)])
      (if (and (pair? spans) (= (caar spans) 0)) (cdar spans) 0)))
  (define (trailing)
    (if (string? separator)
        (leading (string-reverse string) (string-reverse separator))
        (let ([span (findf (lambda (span) (= (cdr span) length))
                           (occurrences who string separator repeat?))])
          (if span (- length (car span)) 0))))
  (let ([start (if left? (leading string separator) 0)]
        [end (if right? (- length (trailing)) length)])
    (substring string start (max start end))))

;;; (string-trim string [separator] #:left? left? #:right? right? #:repeat? repeat?)
;;; The string without white space, or the separator, at either end. Given a character or a
;;; predicate it trims only the left, as in SRFI 13.
;;;   (string-trim "  a b ")  ; => "a b"
(define (string-trim string [separator #f]
                     #:left? [left? #t] #:right? [right? #t] #:repeat? [repeat? #f])
  (%check-string 'string-trim string)
  (cond [(not separator) (trim-passing string char-whitespace? left? right?)]
        [(or (char? separator) (%callable? separator)) (string-trim-left string separator)]
        [else (trim-separator 'string-trim string separator left? right? repeat?)]))

(define (split-where string passes?)
  (let walk ([start 0])
    (let ([index (string-index string passes? start)])
      (if index
          (cons (substring string start index) (walk (+ index 1)))
          (list (substring string start))))))

;;; (string-split string [separator] #:trim? trim? #:repeat? repeat?)
;;; The parts between runs of white space, or between separators, after trimming. Given a
;;; character or a predicate it trims nothing, as in Guile.
;;;   (string-split "a,,b," ",")  ; => ("a" "" "b")
(define (string-split string [separator #f] #:trim? [trim? #t] #:repeat? [repeat? #f])
  (%check-string 'string-split string)
  (if (or (char? separator) (%callable? separator))
      (split-where string separator)
      (let* ([string (cond [(not trim?) string]
                           [separator (trim-separator 'string-split string separator #t #t repeat?)]
                           [else (trim-passing string char-whitespace? #t #t)])]
             [spans (occurrences 'string-split string separator repeat?)])
        (if (and (string-null? string) (null? spans))
            '()
            (pieces-between string spans 0 (string-length string))))))

;;; (string-normalize-spaces string [separator] [space] #:trim? trim? #:repeat? repeat?)
;;; The string trimmed, with each run of white space made one space.
(define (string-normalize-spaces string [separator #f] [space " "]
                                 #:trim? [trim? #t] #:repeat? [repeat? #f])
  (%string-join (string-split string separator #:trim? trim? #:repeat? repeat?) space))

;;; (string-replace string from to #:all? all?)
;;; The string with each occurrence of `from`, or only the first, replaced.
;;; SRFI 13's `(string-replace string new start end)` works too.
;;;   (string-replace "a-b-c" "-" "+")  ; => "a+b+c"
(define (string-replace string from to [end #f] #:all? [all? #t])
  (%check-string 'string-replace string)
  (if end
      (string-append (substring string 0 to) from (substring string end))
      (let* ([spans (occurrences 'string-replace string from #f)]
             [spans (if (or all? (null? spans)) spans (list (car spans)))])
        (%string-join (pieces-between string spans 0 (string-length string))
                      (%check-string 'string-replace to)))))
