;;;; What the modules for digests and encodings share.

#lang sfcc/base
(require sfcc/data/port-contents sfcc/data/text racket/private/for racket/private/sequences)
(provide (internal-out %all-bytes %hexadecimal))

;; The bytes of a byte string, a string or what is left of a port.
(define (%all-bytes input)
  (cond [(input-port? input) (port->bytes input)]
        [(string? input) (string->utf8 input)]
        [else input]))

(define (%hexadecimal bytes)
  (string-append* (for/list ([byte (in-bytes bytes)])
                    (substring (number->string (+ 256 byte) 16) 1))))
