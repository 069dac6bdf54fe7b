;;;; R7RS's (scheme time).

#lang sfcc/base
(provide current-jiffy current-second jiffies-per-second)
