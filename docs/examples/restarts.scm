;;;; Restarts, in the manner of Common Lisp. Code that can fail offers ways to recover, and code far
;;;; above it picks one. A handler runs at the raise, so the frames between are still there.

(define restarts (make-parameter '()))

(define-syntax-rule (restart-case expression [(name . formals) recovery ...] ...)
  (zahn ([(name . formals) recovery ...] ...)
    (parameterize ([restarts (list* (cons 'name name) ... (restarts))])
      expression)))

(define (invoke-restart name . arguments)
  (apply (cdr (assq name (restarts))) arguments))

;; The low level knows how to recover, but not which way is right.
(define (parse-entry text)
  (restart-case (or (string->number text) (error "not a number:" text))
    [(use-value value) value]
    [(try-instead other) (parse-entry other)]))

(define (parse-all texts)
  (append-map (lambda (text)
                (restart-case (list (parse-entry text))
                  [(skip) '()]))
              texts))

;; The high level knows which way is right, but not how.
(define (parse-with policy)
  (with-exception-handler policy (lambda () (parse-all '("1" "2,5" "3")))))

(writeln (parse-with (lambda (e) (invoke-restart 'skip))))
(writeln (parse-with (lambda (e) (invoke-restart 'use-value 0))))
(writeln (parse-with (lambda (e)
                       (let ([text (first (error-object-irritants e))])
                         (invoke-restart 'try-instead (string-replace text "," "."))))))

;; Even a primitive's error can be resumed, with no restart set up.
(writeln (try/resume (map / '(1 0 4)) (k e) (k 'infinite)))
