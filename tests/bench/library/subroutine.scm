;; A return that is only called directly, and so is a jump.
(define-subroutine (clamp n)
  (when (< n 3) (return 3))
  (when (> n 7) (return 7))
  n)
(displayln (for/sum ([i (in-range 10000000)]) (clamp (modulo i 10))))
