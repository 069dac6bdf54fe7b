;;;; SRFI 38.

#lang sfcc/base
(provide (rename-out [read read-with-shared-structure] [write-shared write-with-shared-structure]))
