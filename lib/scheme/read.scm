;;;; R7RS's (scheme read).

#lang sfcc/base
(provide read)
