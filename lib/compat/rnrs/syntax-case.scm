;;;; The names of R6RS's (rnrs syntax-case) that are here.

#lang chezscheme
(provide ... _ bound-identifier=? datum->syntax free-identifier=? generate-temporaries identifier?
         make-variable-transformer quasisyntax syntax syntax->datum syntax-case syntax-violation
         unsyntax unsyntax-splicing with-syntax)
