;;;; `#lang sicp`: the default language, printing the values of its expressions.

#lang sfcc/base
(reprovide sfcc)
(provide (rename-out [#%printing-module-begin #%module-begin]))
