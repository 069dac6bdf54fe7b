;;;; R7RS's (scheme inexact).

#lang sfcc/base
(provide acos asin atan cos exp finite? infinite? log nan? sin sqrt tan)
