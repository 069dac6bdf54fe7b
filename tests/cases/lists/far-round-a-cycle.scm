;; A huge index into a circular list takes no longer than going round it.
(define ring '(a b . #0=(c d e . #0#)))
(writeln (map (lambda (n) (list-ref ring (+ (* 3 (expt 10 15)) n))) '(2 3 4 5)))
(writeln (list-ref (range 100000) 99999))
