;;;; The names of R6RS's (rnrs lists) that are here.

#lang chezscheme
(provide assoc assp assq assv cons* exists filter find fold-left fold-right for-all member memp memq
         memv partition remove remp remq remv)
