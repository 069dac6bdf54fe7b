;;;; The default language, with R6RS's meanings where the two differ.

#lang sfcc/base
(require sfcc/primitives)
(reprovide sfcc rnrs/private/bytevectors rnrs/private/conditions rnrs/private/lists)
(provide (rename-out [%r6rs-syntax syntax] [%r6rs-quasisyntax quasisyntax]))
