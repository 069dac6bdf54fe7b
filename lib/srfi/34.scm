;;;; SRFI 34.

#lang sfcc/base
(require sfcc/control/exceptions)
(provide guard raise with-exception-handler)
