;;;; The names of Racket's `racket/system` that are here.

#lang racket
(provide process process* process*/ports process/ports system system* system*/exit-code
         system/exit-code)
