(define closed 0)
(for ([i 1000000]) ((coroutine (on-finish (set! closed (+ closed 1)) (yield)))))
(collect-garbage)
(unless (= closed 1000000) (exit 1))
