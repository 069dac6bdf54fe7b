;;;; R7RS's (scheme eval).

#lang sfcc/base
(provide environment eval)
