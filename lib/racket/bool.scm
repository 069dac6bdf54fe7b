;;;; The names of Racket's `racket/bool` that are here.

#lang racket
(provide boolean=? false false? implies nand nor symbol=? true xor)
