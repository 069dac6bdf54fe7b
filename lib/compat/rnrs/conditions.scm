;;;; The names of R6RS's (rnrs conditions) that are here.

#lang chezscheme
(provide &assertion &condition &error &irritants &message &serious &syntax &undefined &violation
         &warning &who assertion-violation? condition condition-accessor condition-irritants
         condition-message condition-predicate condition-who condition? define-condition-type error?
         irritants-condition? make-assertion-violation make-error make-irritants-condition
         make-message-condition make-serious-condition make-violation make-warning
         make-who-condition message-condition? serious-condition? simple-conditions
         syntax-violation? undefined-violation? violation? warning? who-condition?)
