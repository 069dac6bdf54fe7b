;;;; MIT Scheme's procedures on numbers, lists, strings and other plain data.

#lang sfcc/base
(require sfcc/data/lists sfcc/data/search srfi/private/1-lists srfi/private/13-parts
         srfi/private/13-searching compat/guile/data)
(provide floor->exact ceiling->exact round->exact truncate->exact bit-and bit-or bit-xor with-values
         make-initialized-list tree-copy list-search-positive list-transform-positive
         list-transform-negative del-assoc del-assv del-assq vector-first vector-last
         subvector->list make-cell cell-contents set-cell-contents! char-ascii? char->string
         string-head string-tail string-pad-left string-find-next-char generate-uninterned-symbol
         substring? string-search-all string-builder inc dec)

;;; (floor->exact number)
;;; MIT Scheme's name for `exact-floor`.
(define floor->exact exact-floor)

;;; (ceiling->exact number)
;;; MIT Scheme's name for `exact-ceiling`.
(define ceiling->exact exact-ceiling)

;;; (round->exact number)
;;; MIT Scheme's name for `exact-round`.
(define round->exact exact-round)

;;; (truncate->exact number)
;;; MIT Scheme's name for `exact-truncate`.
(define truncate->exact exact-truncate)

;;; (inc number)
;;; SICP's name for `add1`.
(define inc add1)

;;; (dec number)
;;; SICP's name for `sub1`.
(define dec sub1)

;;; (bit-and integer ...)
;;; MIT Scheme's name for `bitwise-and`.
(define bit-and bitwise-and)

;;; (bit-or integer ...)
;;; MIT Scheme's name for `bitwise-ior`.
(define bit-or bitwise-ior)

;;; (bit-xor integer ...)
;;; MIT Scheme's name for `bitwise-xor`.
(define bit-xor bitwise-xor)

;;; (with-values producer consumer)
;;; An older name for `call-with-values`.
(define with-values call-with-values)

;;; (make-initialized-list count procedure)
;;; MIT Scheme's name for `build-list`.
(define make-initialized-list build-list)

;;; (tree-copy tree)
;;; MIT Scheme's name for `copy-tree`.
(define tree-copy copy-tree)

;;; (list-search-positive list predicate)
;;; Like `find`, with the list first.
(define (list-search-positive items predicate) (find predicate items))

;;; (list-transform-positive list predicate)
;;; Like `filter`, with the list first.
(define (list-transform-positive items predicate) (filter predicate items))

;;; (list-transform-negative list predicate)
;;; Like `filter-not`, with the list first.
(define (list-transform-negative items predicate) (filter-not predicate items))

;;; (del-assoc key alist)
;;; MIT Scheme's name for `alist-delete`.
(define del-assoc alist-delete)

;;; (del-assv key alist)
;;; Like `alist-delete`, comparing by `eqv?`.
(define (del-assv key alist) (alist-delete key alist eqv?))

;;; (del-assq key alist)
;;; Like `alist-delete`, comparing by `eq?`.
(define (del-assq key alist) (alist-delete key alist eq?))

;;; (vector-first vector)
;;; The first element.
(define (vector-first vector) (vector-ref vector 0))

;;; (vector-last vector)
;;; The last element.
(define (vector-last vector) (vector-ref vector (- (vector-length vector) 1)))

;;; (subvector->list vector start end)
;;; A list of the elements from `start` up to `end`.
(define (subvector->list vector start end) (vector->list vector start end))

;;; (make-cell value)
;;; MIT Scheme's name for `box`.
(define make-cell box)

;;; (cell-contents cell)
;;; MIT Scheme's name for `unbox`.
(define cell-contents unbox)

;;; (set-cell-contents! cell value)
;;; MIT Scheme's name for `set-box!`.
(define set-cell-contents! set-box!)

;;; (char-ascii? character)
;;; Whether the character's code is below 128.
(define (char-ascii? character) (< (char->integer character) 128))

;;; (char->string char)
;;; MIT Scheme's name for `string`.
(define char->string string)

;;; (string-head string count)
;;; MIT Scheme's name for `string-take`.
(define string-head string-take)

;;; (string-tail string count)
;;; MIT Scheme's name for `string-drop`.
(define string-tail string-drop)

;;; (string-pad-left string width [char])
;;; MIT Scheme's name for `string-pad`.
(define string-pad-left string-pad)

;;; (string-find-next-char string char)
;;; MIT Scheme's name for `string-index`.
(define string-find-next-char string-index)

;;; (generate-uninterned-symbol)
;;; MIT Scheme's name for `gensym`.
(define generate-uninterned-symbol gensym)

;;; (substring? pattern string)
;;; Like `string-contains?`, with the pattern first.
(define (substring? pattern string) (string-contains? string pattern))

;;; (string-search-all pattern string)
;;; The indices at which the pattern occurs.
(define (string-search-all pattern string)
  (let walk ([start 0])
    (let ([index (and (<= start (string-length string)) (string-contains string pattern start))])
      (if index (cons index (walk (+ index 1))) '()))))

;;; (string-builder)
;;; A procedure that collects the characters and strings that it is given. With no argument, or
;;; `result`, it gives them as one string; `count` gives their number, and `reset!` starts again.
;;;   (let ([add! (string-builder)]) (add! #\a) (add! "bc") (add!))  ; => "abc"
(define (string-builder . options)
  (define port (open-output-string))
  (lambda ([part 'result])
    (case part
      [(result) (get-output-string port)]
      [(count) (string-length (get-output-string port))]
      [(reset!) (set! port (open-output-string))]
      [else (if (char? part) (write-char part port) (write-string part port))])))
