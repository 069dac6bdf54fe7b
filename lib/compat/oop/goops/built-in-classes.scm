;;;; The class that GOOPS gives to each kind of value.

#lang sfcc/base
(require srfi/private/69-tables compat/oop/goops/classes compat/oop/goops/objects)
(provide class-of is-a? instance? <top> <object> <class> <procedure> <boolean> <char> <string>
         <symbol> <keyword> <vector> <hashtable> <port> <list> <pair> <null> <number> <complex>
         <real> <fraction> <integer>)

;;; <top>
;;; The class of every value.
(define <top> (%new-class '<top> '() '()))

;;; <object>
;;; The class of all that `make` makes.
(define <object> (%make-class '<object> (list <top>)))

;;; <class>
;;; The class of classes.
(define <class> (%make-class '<class> (list <object>)))

;;; <procedure>
;;; The class of procedures.
(define <procedure> (%make-class '<procedure> (list <top>)))

;;; <boolean>
;;; The class of `#t` and `#f`.
(define <boolean> (%make-class '<boolean> (list <top>)))

;;; <char>
;;; The class of characters.
(define <char> (%make-class '<char> (list <top>)))

;;; <string>
;;; The class of strings.
(define <string> (%make-class '<string> (list <top>)))

;;; <symbol>
;;; The class of symbols.
(define <symbol> (%make-class '<symbol> (list <top>)))

;;; <keyword>
;;; The class of keywords.
(define <keyword> (%make-class '<keyword> (list <top>)))

;;; <vector>
;;; The class of vectors.
(define <vector> (%make-class '<vector> (list <top>)))

;;; <hashtable>
;;; The class of hash tables.
(define <hashtable> (%make-class '<hashtable> (list <top>)))

;;; <port>
;;; The class of ports.
(define <port> (%make-class '<port> (list <top>)))

;;; <list>
;;; The class of pairs and the empty list.
(define <list> (%make-class '<list> (list <top>)))

;;; <pair>
;;; The class of pairs.
(define <pair> (%make-class '<pair> (list <list>)))

;;; <null>
;;; The class of the empty list.
(define <null> (%make-class '<null> (list <list>)))

;;; <number>
;;; The class of numbers.
(define <number> (%make-class '<number> (list <top>)))

;;; <complex>
;;; The class of complex numbers, which all numbers are.
(define <complex> (%make-class '<complex> (list <number>)))

;;; <real>
;;; The class of real numbers.
(define <real> (%make-class '<real> (list <complex>)))

;;; <fraction>
;;; The class of exact ratios that are not whole.
(define <fraction> (%make-class '<fraction> (list <real>)))

;;; <integer>
;;; The class of exact integers.
(define <integer> (%make-class '<integer> (list <real>)))

;;; (class-of value)
;;; The most specific class of a value.
;;;   (class-name (class-of 1.5))  ; => <real>
(define (class-of value)
  (cond [(%object? value) (%instance-class value)]
        [(exact-integer? value) <integer>]
        [(real? value) (if (exact? value) <fraction> <real>)]
        [(number? value) <complex>]
        [(pair? value) <pair>]
        [(null? value) <null>]
        [(string? value) <string>]
        [(symbol? value) <symbol>]
        [(char? value) <char>]
        [(boolean? value) <boolean>]
        [(vector? value) <vector>]
        [(keyword? value) <keyword>]
        [(procedure? value) <procedure>]
        [(hash-table? value) <hashtable>]
        [(port? value) <port>]
        [(%class? value) <class>]
        [else <top>]))

;;; (is-a? value class)
;;; Whether the value's class is this one, or inherits from it.
(define (is-a? value class) (and (memq class (class-precedence-list (class-of value))) #t))

;;; (instance? value)
;;; Whether `make` or `define-class` made the value.
(define (instance? value) (is-a? value <object>))
