;;;; The names beyond R6RS that programs written for Chez Scheme often use.

#lang sfcc/base
(require sfcc/data/lists racket/private/math compat/mit/tables)
(provide errorf call/1cc isqrt cpu-time enumerate subst putprop getprop)

;;; (errorf who template value ...)
;;; Chez Scheme's name for the form of `error` that formats its message.
(define errorf error)

;;; (call/1cc procedure)
;;; Chez Scheme's name for `call/cc`.
(define call/1cc call/cc)

;;; (isqrt integer)
;;; Chez Scheme's name for `integer-sqrt`.
(define isqrt integer-sqrt)

;;; (cpu-time)
;;; Chez Scheme's name for `current-process-milliseconds`.
(define cpu-time current-process-milliseconds)

;;; (enumerate list)
;;; The indices of the list.
(define (enumerate items) (iota (length items)))

;;; (subst new old tree)
;;; The tree with `new` for each part that is `equal?` to `old`.
;;;   (subst 'x 1 '(1 (2 1)))  ; => (x (2 x))
(define (subst new old tree)
  (cond [(equal? tree old) new]
        [(pair? tree) (cons (subst new old (car tree)) (subst new old (cdr tree)))]
        [else tree]))

;;; (putprop symbol key value)
;;; Gives the symbol a property.
(define (putprop symbol key value) (2d-put! symbol key (box value)))

;;; (getprop symbol key [default])
;;; The value of the symbol's property, or else the default or `#f`.
(define (getprop symbol key [default #f]) (unbox (or (2d-get symbol key) (box default))))
