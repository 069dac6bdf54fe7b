;;;; The names of Racket's `racket/async-channel` that are here.

#lang racket
(provide async-channel-get async-channel-put async-channel-try-get async-channel?
         make-async-channel)
