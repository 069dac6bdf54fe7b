;;;; The names of R6RS's (rnrs unicode) that are here.

#lang chezscheme
(provide char-alphabetic? char-ci<=? char-ci<? char-ci=? char-ci>=? char-ci>? char-downcase
         char-foldcase char-general-category char-lower-case? char-numeric? char-upcase
         char-upper-case? char-whitespace? string-ci<=? string-ci<? string-ci=? string-ci>=?
         string-ci>? string-downcase string-foldcase string-titlecase string-upcase)
