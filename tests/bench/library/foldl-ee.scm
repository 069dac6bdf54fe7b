;; Short folds, most of which leave early.
(define (sum-below limit xs)
  (foldl/ee 0 xs (lambda (break sum x) (if (> x limit) (break sum) (+ sum x)))))
(displayln (for/sum ([i (in-range 3000000)]) (sum-below (modulo i 7) '(1 2 3 4 5))))
