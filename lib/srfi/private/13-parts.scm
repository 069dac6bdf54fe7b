;;;; SRFI 13's ways to cut strings, pad them and put them together. A `test` is a character, a set
;;;; of them or a predicate.

#lang sfcc/base
(require sfcc/data/checks sfcc/data/strings sfcc/data/text srfi/private/13-searching)
(provide string-null? string-take string-drop string-take-right string-drop-right substring/shared
         string-trim-left string-trim-right string-trim-both string-pad string-pad-right
         string-tokenize string-concatenate string-concatenate-reverse string-append/shared
         string-concatenate/shared string-concatenate-reverse/shared xsubstring string-xcopy!)

;;; (string-null? string)
;;; Whether the string has no characters.
(define (string-null? string) (= (string-length (%check-string 'string-null? string)) 0))

;;; (string-take string count)
;;; The first `count` characters.
(define (string-take string count) (substring string 0 count))

;;; (string-drop string count)
;;; All but the first `count` characters.
(define (string-drop string count) (substring string count))

;;; (string-take-right string count)
;;; The last `count` characters.
(define (string-take-right string count) (substring string (- (string-length string) count)))

;;; (string-drop-right string count)
;;; All but the last `count` characters.
(define (string-drop-right string count) (substring string 0 (- (string-length string) count)))

;;; (substring/shared string start [end])
;;; The same as `substring`. It is allowed to share, but does not.
(define substring/shared substring)

;;; (string-trim-left string [test] [start] [end])
;;; The string without the white space, or the characters that pass the test, at its start.
(define (string-trim-left string [test char-whitespace?] [start 0] [end #f])
  (let ([end (%string-end 'string-trim-left string start end)])
    (substring string (or (string-skip string test start end) end) end)))

;;; (string-trim-right string [test] [start] [end])
;;; Like `string-trim-left`, at the end.
(define (string-trim-right string [test char-whitespace?] [start 0] [end #f])
  (let* ([end (%string-end 'string-trim-right string start end)]
         [last (string-skip-right string test start end)])
    (substring string start (if last (+ last 1) start))))

;;; (string-trim-both string [test] [start] [end])
;;; Like `string-trim-left`, at both ends.
(define (string-trim-both string [test char-whitespace?] [start 0] [end #f])
  (string-trim-right (string-trim-left (%string-part 'string-trim-both string start end) test)
                     test))

;;; (string-pad string width [char] [start] [end])
;;; The string made `width` long by adding spaces on the left, or by cutting there.
;;;   (string-pad "42" 4 #\0)  ; => "0042"
(define (string-pad string width [char #\space] [start 0] [end #f])
  (let* ([part (%string-part 'string-pad string start end)]
         [missing (- (%check-count 'string-pad width) (string-length part))])
    (if (< missing 0)
        (substring part (- missing))
        (string-append (make-string missing char) part))))

;;; (string-pad-right string width [char] [start] [end])
;;; Like `string-pad`, on the right.
(define (string-pad-right string width [char #\space] [start 0] [end #f])
  (let* ([part (%string-part 'string-pad-right string start end)]
         [missing (- (%check-count 'string-pad-right width) (string-length part))])
    (if (< missing 0)
        (substring part 0 width)
        (string-append part (make-string missing char)))))

;;; (string-tokenize string [test] [start] [end])
;;; The runs of characters that pass the test, or that are not white space.
;;;   (string-tokenize "a1 b22" char-numeric?)  ; => ("1" "22")
(define (string-tokenize string [test char-graphic?] [start 0] [end #f])
  (let ([end (%string-end 'string-tokenize string start end)])
    (let walk ([start start])
      (let* ([first (string-index string test start end)]
             [after (and first (or (string-skip string test first end) end))])
        (if first (cons (substring string first after) (walk after)) '())))))

;;; (string-concatenate strings)
;;; Appends the strings in a list.
(define (string-concatenate strings) (string-append* strings))

;;; (string-concatenate-reverse strings [final] [end])
;;; Appends the strings, last first, and then `final` up to `end`.
(define (string-concatenate-reverse strings [final ""] [end #f])
  (string-append* (reverse (cons (%string-part 'string-concatenate-reverse final 0 end) strings))))

;;; (string-append/shared string ...)
;;; The same as `string-append`. It is allowed to share, but does not.
(define string-append/shared string-append)

;;; (string-concatenate/shared strings)
;;; The same as `string-concatenate`.
(define string-concatenate/shared string-concatenate)

;;; (string-concatenate-reverse/shared strings [final] [end])
;;; The same as `string-concatenate-reverse`.
(define string-concatenate-reverse/shared string-concatenate-reverse)

;;; (xsubstring string from [to] [start] [end])
;;; A part of the string repeated without end in both directions.
;;;   (xsubstring "abcd" 1)  ; => "bcda"
(define (xsubstring string from [to #f] [start 0] [end #f])
  (let* ([part (%string-part 'xsubstring string start end)] [length (string-length part)])
    (build-string (if to (- to from) length)
                  (lambda (index) (string-ref part (modulo (+ from index) length))))))

;;; (string-xcopy! target at string from [to] [start] [end])
;;; Copies what `xsubstring` gives into the target.
(define (string-xcopy! target at string from [to #f] [start 0] [end #f])
  (string-copy! target at (xsubstring string from to start end)))
