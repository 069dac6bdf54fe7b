;;;; Guile's meanings for the names that it shares with Racket. `use-modules` imports them.

#lang sfcc/base
(require sfcc/primitives sfcc/control/exceptions sfcc/control/exits srfi/private/13-comparison
         srfi/private/13-parts srfi/private/69-tables compat/guile/exceptions)
(provide string-prefix? string-suffix? string-trim hash floor-remainder truncate-remainder while
         with-exception-handler)

;;; (string-prefix? prefix string range ...)
;;; Whether the string starts with the prefix.
(define string-prefix? %srfi-13:string-prefix?)

;;; (string-suffix? suffix string range ...)
;;; Whether the string ends with the suffix.
(define string-suffix? %srfi-13:string-suffix?)

;;; (string-trim string [test] [start] [end])
;;; The same as `string-trim-left`.
(define string-trim string-trim-left)

;;; (hash value bound)
;;; An integer below `bound` that is the same for values that are `equal?`.
(define hash %srfi-69:hash)

;;; (floor-remainder dividend divisor)
;;; Like `modulo`, for any real numbers.
;;;   (floor-remainder -0.5 2)  ; => 1.5
(define (floor-remainder a b) (if (whole? a b) (modulo a b) (- a (* b (floor (/ a b))))))

;;; (truncate-remainder dividend divisor)
;;; Like `remainder`, for any real numbers.
(define (truncate-remainder a b) (if (whole? a b) (remainder a b) (- a (* b (truncate (/ a b))))))

(define (whole? a b) (and (integer? a) (integer? b)))

;;; (while test body ...)
;;; Evaluates the body for as long as the test holds, and gives `#f`. It binds `continue` and
;;; `break`, whatever else those mean. `(break)` gives `#t`, and `(break value ...)` the values.
;;;   (while #t (break))  ; => #t
(define-syntax (while form)
  (syntax-case form ()
    [(head test body ...)
     (with-syntax ([break (datum->syntax #'head 'break)]
                   [continue (datum->syntax #'head 'continue)])
       #'(label leave
           (let-syntax ([break (break-to leave)])
             (let loop ()
               (label continue (if test (let () body ... (void)) (leave #f)))
               (loop)))))]))

(define-syntax-rule (break-to leave)
  (lambda (use)
    (syntax-case use ()
      [(_) #'(leave #t)]
      [(_ . results) #'(leave . results)]
      [_ #'(case-lambda [() (leave #t)] [results (apply leave results)])])))

;;; (with-exception-handler handler thunk [#:unwind? unwind?] [#:unwind-for-type type])
;;; Calls the thunk, and `handler` at each raise inside it. With `#:unwind? #t` the raise leaves the
;;; thunk first. Then `type`, a key or a type of exceptions, limits what is handled.
(define (with-exception-handler handler thunk #:unwind? [unwind? #f] #:unwind-for-type [type #t])
  (if unwind?
      (with-handlers ([(lambda (raised) (%exception-is? raised type)) handler]) (thunk))
      (%with-exception-handler handler thunk)))
