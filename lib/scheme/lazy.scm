;;;; R7RS's (scheme lazy).

#lang sfcc/base
(provide delay delay-force force make-promise promise?)
