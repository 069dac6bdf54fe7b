;;;; R7RS's (scheme complex).

#lang sfcc/base
(provide angle imag-part magnitude make-polar make-rectangular real-part)
