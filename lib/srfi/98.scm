;;;; SRFI 98.

#lang sfcc/base
(require sfcc/system/primitives)
(provide get-environment-variable get-environment-variables)
