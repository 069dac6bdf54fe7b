(define closed 0)
(do ([i 0 (+ i 1)]) ((= i 10000000)) (on-finish (set! closed (+ closed 1)) i))
(unless (= closed 10000000) (exit 1))
