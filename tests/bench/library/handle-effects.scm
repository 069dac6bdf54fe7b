;; An effect whose handler resumes at once.
(define-effect ask)
(displayln (handle-effects ([(ask n) k (k (+ n 1))])
             (for/sum ([i (in-range 2000000)]) (ask i))))
