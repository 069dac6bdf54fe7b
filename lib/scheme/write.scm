;;;; R7RS's (scheme write).

#lang sfcc/base
(provide display write write-shared write-simple)
