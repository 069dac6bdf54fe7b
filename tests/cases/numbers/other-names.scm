;; The names that other Schemes use.
(writeln (list (1+ 1) (1- 1) (-1+ 1) (cube 3) (exact-rational? 1/2) (exact-rational? 0.5)))
(writeln (list (logand 6 3) (logior 6 3) (logxor 6 3) (lognot 6) (bitwise-or 1 2) (ash 1 4)))
(writeln (list (logcount 7) (bit-count -2) (modular-expt 2 100 7) (modulo-expt -2 3 5)))
(writeln (call-with-values (lambda () (quotient/remainder -7 2)) list))
