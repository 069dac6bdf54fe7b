;;;; The default language, with Guile's meanings where the two differ.

#lang sfcc/base
(reprovide sfcc guile/core/meanings guile/core/tables)
