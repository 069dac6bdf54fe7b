;; Pulls numbers from a coroutine, one call each.
(define next (coroutine (let loop ([n 0]) (yield n) (loop (+ n 1)))))
(displayln (for/sum ([i (in-range 2000000)]) (next)))
