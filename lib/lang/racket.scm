;;;; `#lang racket`: the default language, with Racket's meanings where the two differ.

#lang sfcc/base
(require sfcc/primitives)
(reprovide sfcc racket/cmdline racket/contract racket/variants/forms racket/variants/iteration
           racket/variants/numbers racket/variants/paths racket/variants/ports)
(provide (rename-out [%racket-module-begin #%module-begin] [%racket-app #%app] [letrec* letrec]
                     [#%app #%plain-app] [lambda #%plain-lambda] [require #%require]
                     [provide #%provide]))
