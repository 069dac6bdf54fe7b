;;;; R7RS's (scheme case-lambda).

#lang sfcc/base
(provide case-lambda)
