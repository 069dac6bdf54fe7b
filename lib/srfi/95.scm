;;;; SRFI 95.

#lang sfcc/base
(require sfcc/data/sort)
(provide merge merge! sort sort! sorted?)
