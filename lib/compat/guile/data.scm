;;;; Guile's small procedures on lists, strings, symbols and other plain data.

#lang sfcc/base
(require sfcc/data srfi/private/1-lists)
(provide #nil *unspecified* unspecified? the-eof-object ->bool nil? self-evaluating? and-map or-map
         list-cdr-ref list-cdr-set! copy-tree delq! delv! delete1! delq1! sort-list sort-list!
         vector-move-left! vector-move-right! substring-move! substring-fill! substring/copy
         substring/read-only string-capitalize string-utf8-length symbol list->symbol make-symbol
         symbol->keyword keyword->symbol make-variable variable-ref variable-set!)

;;; #nil
;;; The empty list. Unlike Guile's, it is not also false.
(define #nil '())

;;; *unspecified*
;;; Guile's name for the void value.
(define *unspecified* (void))

;;; (unspecified? value)
;;; Guile's name for `void?`.
(define unspecified? void?)

;;; the-eof-object
;;; Guile's name for `eof`.
(define the-eof-object eof)

;;; (->bool value)
;;; `#t` for anything but `#f`.
(define (->bool value) (and value #t))

;;; (nil? value)
;;; Whether the value is `#f` or the empty list.
(define (nil? value) (or (not value) (null? value)))

;;; (self-evaluating? value)
;;; Whether the value, as an expression, stands for itself.
(define (self-evaluating? value) (not (or (symbol? value) (pair? value) (null? value))))

;;; (and-map predicate list)
;;; Guile's name for `andmap`.
(define and-map andmap)

;;; (or-map predicate list)
;;; Guile's name for `ormap`.
(define or-map ormap)

;;; (list-cdr-ref list count)
;;; Guile's name for `list-tail`.
(define list-cdr-ref list-tail)

;;; (list-cdr-set! list index tail)
;;; Replaces what follows the element at the index.
(define (list-cdr-set! items index tail) (set-cdr! (list-tail items index) tail))

;;; (copy-tree value)
;;; A copy of all the pairs and vectors in the value.
(define (copy-tree value)
  (cond [(pair? value) (cons (copy-tree (car value)) (copy-tree (cdr value)))]
        [(vector? value) (vector-map copy-tree value)]
        [else value]))

;;; (delq! value list)
;;; Like `delete!`, comparing by `eq?`.
(define (delq! value items) (delete! value items eq?))

;;; (delv! value list)
;;; Like `delete!`, comparing by `eqv?`.
(define (delv! value items) (delete! value items eqv?))

;;; (delete1! value list)
;;; The list without the first element that is `equal?` to the value.
(define (delete1! value items) (remove value items equal?))

;;; (delq1! value list)
;;; Guile's name for `remq`.
(define delq1! remq)

;;; (sort-list list less?)
;;; Guile's name for `sort`.
(define sort-list sort)

;;; (sort-list! list less?)
;;; Guile's name for `sort!`.
(define sort-list! sort!)

;;; (vector-move-left! from start end to at)
;;; Like `vector-copy!`, with the source first.
(define (vector-move-left! from start end to at) (vector-copy! to at from start end))

;;; (vector-move-right! from start end to at)
;;; The same as `vector-move-left!`.
(define vector-move-right! vector-move-left!)

;;; (substring-move! from start end to at)
;;; Like `string-copy!`, with the source first.
(define (substring-move! from start end to at) (string-copy! to at from start end))

;;; (substring-fill! string start end char)
;;; Like `string-fill!`, with the character last.
(define (substring-fill! string start end char) (string-fill! string char start end))

;;; (substring/copy string start [end])
;;; Guile's name for `substring`.
(define substring/copy substring)

;;; (substring/read-only string start [end])
;;; The same as `substring`, so the result can be changed.
(define substring/read-only substring)

;;; (string-capitalize string)
;;; Guile's name for `string-titlecase`.
(define string-capitalize string-titlecase)

;;; (string-utf8-length string)
;;; How many bytes the string takes in UTF-8.
(define (string-utf8-length string) (bytevector-length (string->utf8 string)))

;;; (symbol part ...)
;;; The symbol whose name is the parts displayed.
;;;   (symbol #\x 1)  ; => x1
(define (symbol . parts) (string->symbol (apply ~a parts)))

;;; (list->symbol characters)
;;; The symbol that the characters spell.
(define (list->symbol characters) (string->symbol (list->string characters)))

;;; (make-symbol string)
;;; Guile's name for `string->uninterned-symbol`.
(define make-symbol string->uninterned-symbol)

;;; (symbol->keyword symbol)
;;; The keyword with the same name.
(define (symbol->keyword symbol) (string->keyword (symbol->string symbol)))

;;; (keyword->symbol keyword)
;;; The symbol with the same name.
(define (keyword->symbol keyword) (string->symbol (keyword->string keyword)))

;;; (make-variable value)
;;; Guile's name for `box`.
(define make-variable box)

;;; (variable-ref variable)
;;; Guile's name for `unbox`.
(define variable-ref unbox)

;;; (variable-set! variable value)
;;; Guile's name for `set-box!`.
(define variable-set! set-box!)
