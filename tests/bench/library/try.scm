;; Half of the bodies raise.
(define (risky i) (if (even? i) (raise i) i))
(displayln (for/sum ([i (in-range 3000000)]) (try (risky i) (catch (number? e) 1))))
