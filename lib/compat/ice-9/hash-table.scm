;;;; Guile's (ice-9 hash-table).

#lang sfcc/base
(require srfi/private/69-tables)
(provide alist->hash-table
         (rename-out [alist->hash-table alist->hashq-table] [alist->hash-table alist->hashv-table]))
