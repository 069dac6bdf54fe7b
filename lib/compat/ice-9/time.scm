;;;; Guile's (ice-9 time).

#lang sfcc/base
(require sfcc/data/timing)
(provide time)
