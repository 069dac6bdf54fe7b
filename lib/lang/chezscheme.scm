;;;; The default language, with R6RS's meanings where the two differ.

#lang sfcc/base
(reprovide sfcc rnrs/private/bytevectors rnrs/private/conditions rnrs/private/lists)
