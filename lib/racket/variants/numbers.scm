;;;; Racket's arithmetic, in which an exact result stays exact.

#lang sfcc/base
(require sfcc/primitives)
(provide (rename-out [racket:* *] [racket:/ /] [racket:expt expt] [racket:exp exp] [racket:log log]
                     [racket:atan atan]))
