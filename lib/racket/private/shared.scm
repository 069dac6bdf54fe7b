;;;; Data with cycles in it.

#lang sfcc/base
(provide shared)

;;; (shared ([variable value] ...) body ...)
;;; Like `letrec`, where a value that is made by `cons`, `list`, `list*`, `vector`, `box` or `mcons`
;;; can hold the variables, its own too.
;;;   (shared ([ones (cons 1 ones)]) (cadr ones))  ; => 1
(define-syntax (shared form)
  ;; Code for an empty container, and code that fills it, or `#f` for any other value.
  (define (in-two-steps variable value)
    (with-syntax ([it variable])
      (syntax-case value (cons list list* vector box mcons)
        [(cons a b) #'[(cons #f #f) (begin (set-car! it a) (set-cdr! it b))]]
        [(list a b ...) (in-two-steps variable #'(cons a (list b ...)))]
        [(list* a b c ...) (in-two-steps variable #'(cons a (list* b c ...)))]
        [(mcons a b) #'[(mcons #f #f) (begin (set-mcar! it a) (set-mcdr! it b))]]
        [(box a) #'[(box #f) (set-box! it a)]]
        [(vector a ...) #'[(make-vector (length '(a ...))) (vector-copy! it 0 (vector a ...))]]
        [_ #f])))
  (syntax-case form ()
    [(_ (binding ...) body ...)
     (receive (containers others)
              (partition (lambda (binding) (apply in-two-steps (syntax->list binding)))
                         (syntax->list #'(binding ...)))
       (with-syntax ([([variable _] ...) containers]
                     [([empty fill] ...)
                      (map (lambda (it) (apply in-two-steps (syntax->list it))) containers)])
         #`(letrec* ([variable empty] ... #,@others) fill ... (let () body ...))))]))
