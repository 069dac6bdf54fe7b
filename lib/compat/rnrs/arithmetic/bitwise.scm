;;;; The names of R6RS's (rnrs arithmetic bitwise) that are here.

#lang chezscheme
(provide bitwise-and bitwise-arithmetic-shift bitwise-arithmetic-shift-left
         bitwise-arithmetic-shift-right bitwise-bit-count bitwise-bit-field bitwise-bit-set?
         bitwise-copy-bit bitwise-first-bit-set bitwise-if bitwise-ior bitwise-length bitwise-not
         bitwise-xor)
