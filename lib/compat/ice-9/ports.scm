;;;; The names of Guile's (ice-9 ports) that are here.

#lang sfcc
(provide call-with-input-file call-with-input-string call-with-output-file call-with-output-string
         call-with-port char-ready? close-input-port close-output-port close-port current-error-port
         current-input-port current-output-port current-warning-port eof-object? force-output
         input-port? open-file open-input-file open-output-file output-port? peek-char port-closed?
         port-column port? read-char set-current-error-port set-current-input-port
         set-current-output-port set-port-encoding! the-eof-object unread-char unread-string
         with-error-to-port with-error-to-string with-input-from-file with-input-from-port
         with-input-from-string with-output-to-file with-output-to-port with-output-to-string)
