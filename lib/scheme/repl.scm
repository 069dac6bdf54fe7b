;;;; R7RS's (scheme repl).

#lang sfcc/base
(provide interaction-environment)
