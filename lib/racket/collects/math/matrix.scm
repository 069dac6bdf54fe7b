;;;; Racket's `math/matrix`.

#lang sfcc/base
(reprovide math/matrix/arithmetic math/matrix/elimination math/matrix/shapes)
