;;;; SRFI 45.

#lang sfcc/base
(provide delay eager force lazy promise?)

;;; (eager value)
;;; A promise that has its value already.
(define (eager value) (delay value))
