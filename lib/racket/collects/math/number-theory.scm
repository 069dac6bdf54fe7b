;;;; Racket's `math/number-theory`.

#lang sfcc/base
(reprovide math/number-theory/congruences math/number-theory/counting math/number-theory/factors
           math/number-theory/powers math/number-theory/primes math/number-theory/quadratics)
