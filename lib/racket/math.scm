;;;; The names of Racket's `racket/math` that are here.

#lang racket
(provide conjugate cosh degrees->radians exact-ceiling exact-floor exact-round exact-truncate
         infinite? nan? natural? negative-integer? nonnegative-integer? nonpositive-integer?
         order-of-magnitude pi positive-integer? radians->degrees sgn sinh sqr tanh)
