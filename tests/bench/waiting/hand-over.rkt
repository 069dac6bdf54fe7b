#lang racket/base
(define channel (make-channel))
(void (thread (lambda () (for ([i 1000000]) (channel-put channel i)))))
(for ([i 1000000]) (channel-get channel))
