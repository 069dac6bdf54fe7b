;;;; What a guest sees: the default language, but for what reaches outside the machine.

#lang sfcc/base
(reprovide (except-in sfcc/base load) sfcc/data (except-in sfcc/control exit emergency-exit)
           sfcc/concurrency srfi/common racket/common
           (except-in compat/common primitive-load primitive-exit quit))
