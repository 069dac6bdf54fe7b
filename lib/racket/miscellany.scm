;;;; Small parts of Racket that belong with nothing else here.

(provide nand nor implies for/foldr for/mutable-set for/seteq for/seteqv take-common-prefix
         drop-common-prefix split-common-prefix remf* vector->values box-immutable regexp-replaces
         pretty-format ~e continuation-mark-set->context
         raise-mismatch-error inc dec)

;;; (nand test ...)
;;; Whether any test gives `#f`.
(define-syntax-rule (nand test ...) (not (and test ...)))

;;; (nor test ...)
;;; Whether every test gives `#f`.
(define-syntax-rule (nor test ...) (not (or test ...)))

;;; (implies premise conclusion)
;;; The conclusion's value if the premise holds, and otherwise `#t`.
(define-syntax-rule (implies premise conclusion) (if premise conclusion #t))

;;; (for/foldr ([accumulator start] ...) (clause ...) body ...)
;;; Like `for/fold`, but evaluates the bodies from the last to the first.
;;;   (for/foldr ([all '()]) ([i 3]) (cons i all))  ; => (0 1 2)
(define-syntax-rule (for/foldr ([accumulator start] ...) clauses body ...)
  (for/fold ([accumulator start] ...)
            ([step (reverse (for/list clauses (lambda (accumulator ...) body ...)))])
    (step accumulator ...)))

;;; (for/mutable-set (clause ...) body ...)
;;; Like `for/set`, but makes a mutable set.
(define-syntax-rule (for/mutable-set clauses body ...)
  (apply mutable-set (for/list clauses body ...)))

;;; (for/seteq (clause ...) body ...)
;;; Like `for/set`, comparing by `eq?`.
(define-syntax-rule (for/seteq clauses body ...) (apply seteq (for/list clauses body ...)))

;;; (for/seteqv (clause ...) body ...)
;;; Like `for/set`, comparing by `eqv?`.
(define-syntax-rule (for/seteqv clauses body ...) (apply seteqv (for/list clauses body ...)))

;;; (split-common-prefix a b [same?])
;;; Three values: the longest start that the lists share, and what is left of each.
(define (split-common-prefix a b [same? equal?])
  (let loop ([shared '()] [a a] [b b])
    (if (and (pair? a) (pair? b) (same? (car a) (car b)))
        (loop (cons (car a) shared) (cdr a) (cdr b))
        (values (reverse shared) a b))))

;;; (take-common-prefix a b [same?])
;;; The longest start that the lists share.
;;;   (take-common-prefix '(1 2 3) '(1 2 4))  ; => (1 2)
(define (take-common-prefix a b [same? equal?])
  (receive (shared a b) (split-common-prefix a b same?) shared))

;;; (drop-common-prefix a b [same?])
;;; Two values: each list without the start that they share.
(define (drop-common-prefix a b [same? equal?])
  (receive (shared a b) (split-common-prefix a b same?) (values a b)))

;;; (remf* predicate list)
;;; Another name for `filter-not`.
(define remf* filter-not)

;;; (vector->values vector [start] [end])
;;; The elements as values.
(define (vector->values vector . bounds) (apply values (apply vector->list vector bounds)))

;;; (box-immutable value)
;;; The same as `box`.
(define box-immutable box)

;;; (regexp-replaces string ([pattern replacement] ...))
;;; The string after `regexp-replace*` with each pattern in turn.
;;;   (regexp-replaces "ab" '(("a" "b") ("b" "c")))  ; => "cc"
(define (regexp-replaces string changes)
  (foldl (lambda (change text) (regexp-replace* (car change) text (cadr change))) string changes))

;;; (pretty-format value)
;;; What `pretty-print` writes, without the last newline.
(define (pretty-format value)
  (string-drop-right (with-output-to-string (lambda () (pretty-print value))) 1))

;;; (~e value)
;;; The value as an error message would show it.
(define (~e value) (format "~e" value))

;;; (continuation-mark-set->context marks)
;;; The frames of a mark set, each as a pair of a name and a `(file line column)` list.
(define (continuation-mark-set->context marks) (%mark-set-trace marks))

;;; (raise-mismatch-error who message value)
;;; Raises a contract error whose message ends with the value.
(define (raise-mismatch-error who message value) (%complain who "~a~e" message value))

;;; (inc number)
;;; SICP's name for `add1`.
(define inc add1)

;;; (dec number)
;;; SICP's name for `sub1`.
(define dec sub1)
