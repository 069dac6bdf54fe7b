;;;; The names of Racket's `racket/tcp` that are here.

#lang racket
(provide listen-port-number? port-number? tcp-abandon-port tcp-accept tcp-accept-evt
         tcp-accept-ready? tcp-addresses tcp-close tcp-connect tcp-listen tcp-listener? tcp-port?)
