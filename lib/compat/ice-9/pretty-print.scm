;;;; `pretty-print` with Guile's choice of line breaks.

#lang sfcc/base
(require sfcc/data/ports sfcc/data/text compat/guile/alists)
(provide pretty-print)

(define (abbreviation form)
  (and (pair? form) (pair? (cdr form)) (null? (cddr form))
       (assq-ref '((quote . "'") (quasiquote . "`") (unquote . ",") (unquote-splicing . ",@"))
                 (car form))))

(define (one-line form directive)
  (cond [(abbreviation form)
         => (lambda (mark) (string-append mark (one-line (cadr form) directive)))]
        [(and (pair? form) (list? form))
         (format "(~a)" (string-join (map (lambda (part) (one-line part directive)) form) " "))]
        [else (format directive form)]))

;; How a form that is too long is broken. `aligned` puts all the operands in a column after the
;; head. Otherwise the first list has the kinds of those that stay by the head, and the others are
;; indented as a body. The last element is the kind of the remaining operands.
(define (layout-of form)
  (case (car form)
    [(lambda lambda* let* letrec define define* define-public define-syntax let-syntax letrec-syntax
      with-syntax syntax-rules)
     '((list) code)]
    [(let) (if (and (pair? (cdr form)) (symbol? (cadr form))) '((name list) code) '((list) code))]
    [(syntax-case) '((name list) code)]
    [(if set!) '((code) code)]
    [(case) '((code) list)]
    [(do) '((list list) code)]
    [(begin) '(() code)]
    [(cond) '(aligned list)]
    [else (if (> (string-length (symbol->string (car form))) 5) '(() code) '(aligned code))]))

;;; (pretty-print value [port] #:width n #:max-expr-width n #:display? display?
;;;               #:per-line-prefix text)
;;; Writes the value in lines of at most 79 columns, breaking any part that is wider than 50.
(define (pretty-print value [given-port (current-output-port)] #:port [port given-port]
                      #:width [width 79] #:max-expr-width [widest 50] #:display? [display? #f]
                      #:per-line-prefix [prefix ""])
  (define directive (if display? "~a" "~s"))
  (define column 0)
  (define (put text)
    (write-string text port)
    (set! column (+ column (string-length text))))
  (define (go-to target)
    (when (> column target) (fprintf port "~%~a" prefix) (set! column 0))
    (put (make-string (- target column) #\space)))
  ;; `closers` is the number of parentheses that will follow on the same line.
  (define (show form kind closers)
    (let ([text (one-line form directive)]
          [room (min (- width (string-length prefix) column closers) (- widest 1))])
      (cond [(or (<= (string-length text) room) (eq? kind 'name)) (put text)]
            [(vector? form) (put "#(") (show-column (vector->list form) column 'code closers)]
            [(not (pair? form)) (put text)]
            [(and (eq? kind 'code) (abbreviation form))
             (put (abbreviation form))
             (show (cadr form) 'code closers)]
            [(and (eq? kind 'code) (symbol? (car form))) (show-call form closers)]
            [else (put "(") (show-column form column 'code closers)])))
  (define (show-first parts target kind closers)
    (go-to target)
    (show (car parts) kind (if (null? (cdr parts)) (+ closers 1) 0)))
  (define (show-column parts target kind closers)
    (cond [(pair? parts)
           (show-first parts target kind closers)
           (show-column (cdr parts) target kind closers)]
          [(null? parts) (put ")")]
          [else (go-to target) (put ".") (show-column (list parts) target kind closers)]))
  (define (show-call form closers)
    (let ([layout (layout-of form)] [body (+ column 2)])
      (put (string-append "(" (one-line (car form) directive)))
      (let loop ([kinds (car layout)] [parts (cdr form)] [target (+ column 1)])
        (cond [(eq? kinds 'aligned) (show-column parts target (cadr layout) closers)]
              [(and (pair? kinds) (pair? parts))
               (show-first parts target (car kinds) closers)
               (loop (cdr kinds) (cdr parts) (if (eq? (car kinds) 'name) (+ column 1) target))]
              [else (show-column parts body (cadr layout) closers)]))))
  (write-string prefix port)
  (show value 'code 0)
  (newline port))
