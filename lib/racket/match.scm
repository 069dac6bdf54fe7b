;;;; The names of Racket's `racket/match` that are here.

#lang racket
(provide define-match-expander define/match exn:misc:match? failure-cont match match* match-define
         match-define-values match-lambda match-lambda* match-lambda** match-let match-let*
         match-let*-values match-let-values match-letrec match-letrec-values match/values)
