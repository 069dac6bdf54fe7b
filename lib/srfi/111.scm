;;;; SRFI 111.

#lang sfcc/base
(provide box box? set-box! unbox)
