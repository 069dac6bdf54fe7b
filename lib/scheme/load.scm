;;;; R7RS's (scheme load).

#lang sfcc/base
(provide load)
