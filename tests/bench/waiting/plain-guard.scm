;; What `finishing.scm` would cost with no obligation: a guard that is merely run at most once.
(define closed 0)
(define (at-most-once thunk)
  (let ([due? #t]) (lambda () (when due? (set! due? #f) (thunk)))))
(do ([i 0 (+ i 1)]) ((= i 10000000))
  (let ([finish (at-most-once (lambda () (set! closed (+ closed 1))))])
    (begin0 (on-abandon (finish) i) (finish))))
(unless (= closed 10000000) (exit 1))
