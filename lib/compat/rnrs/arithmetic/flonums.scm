;;;; The names of R6RS's (rnrs arithmetic flonums) that are here.

#lang chezscheme
(provide fixnum->flonum fl* fl+ fl- fl/ fl<=? fl<? fl=? fl>=? fl>? flabs flacos flasin flatan
         flceiling flcos flexp flexpt flfloor fllog flmax flmin flnegative? flonum? flpositive?
         flround flsin flsqrt fltan fltruncate flzero? real->flonum)
