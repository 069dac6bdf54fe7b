;;;; What a file sees if it names no language.

#lang sfcc/base
(reprovide sfcc/base sfcc/data sfcc/control sfcc/concurrency sfcc/system srfi/common racket/common
           compat/common)
