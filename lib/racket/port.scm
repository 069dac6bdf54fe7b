;;;; The names of Racket's `racket/port` that are here.

#lang racket
(provide call-with-input-bytes call-with-input-string call-with-output-bytes call-with-output-string
         copy-port display-lines open-output-nowhere port->bytes port->bytes-lines port->lines
         port->list port->string with-input-from-bytes with-input-from-string with-output-to-bytes
         with-output-to-string)
