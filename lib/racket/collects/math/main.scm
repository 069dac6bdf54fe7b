;;;; Racket's `math`.

#lang sfcc/base
(reprovide math/array math/base math/matrix math/number-theory math/statistics)
