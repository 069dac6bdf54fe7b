;;;; The names of Guile's (ice-9 binary-ports) that are here.

#lang sfcc
(provide eof-object get-bytevector-all get-bytevector-n get-u8 lookahead-u8
         open-bytevector-input-port put-bytevector put-u8)
