;;;; The names of R6RS's (rnrs io ports) that are here.

#lang chezscheme
(provide &i/o binary-port? call-with-bytevector-output-port call-with-port
         call-with-string-output-port close-port current-error-port current-input-port
         current-output-port eof-object eof-object? flush-output-port get-bytevector-all
         get-bytevector-n get-char get-datum get-line get-string-all get-string-n get-u8 i/o-error?
         input-port? lookahead-char lookahead-u8 open-bytevector-input-port open-string-input-port
         open-string-output-port output-port? port-eof? port? put-bytevector put-char put-datum
         put-string put-u8 textual-port?)
