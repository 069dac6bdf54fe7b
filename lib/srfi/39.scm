;;;; SRFI 39.

#lang sfcc/base
(require sfcc/control/fluids)
(provide make-parameter parameterize)
