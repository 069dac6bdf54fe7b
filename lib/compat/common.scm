;;;; The names from Guile, MIT Scheme and R6RS that every file sees.

#lang sfcc/base
(reprovide compat/guile/alists compat/guile/arrays compat/guile/bitvectors compat/guile/data
           compat/guile/exceptions compat/guile/hooks compat/guile/modules compat/guile/numbers
           compat/guile/ports compat/guile/procedures compat/guile/prompts compat/guile/random
           compat/guile/records compat/guile/setters compat/guile/system compat/guile/tables
           compat/mit/data compat/mit/definitions compat/mit/tables compat/r6rs/chez
           compat/r6rs/numbers compat/r6rs/ports compat/r6rs/tables compat/number-aliases)
