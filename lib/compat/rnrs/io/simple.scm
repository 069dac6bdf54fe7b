;;;; The names of R6RS's (rnrs io simple) that are here.

#lang chezscheme
(provide &i/o call-with-input-file call-with-output-file close-input-port close-output-port
         current-error-port current-input-port current-output-port display eof-object eof-object?
         i/o-error? input-port? newline open-input-file open-output-file output-port? peek-char read
         read-char with-input-from-file with-output-to-file write write-char)
