;;;; What the modules for digests and encodings share.

#lang sfcc/base
(require sfcc/primitives sfcc/data/port-contents sfcc/data/text racket/private/for
         racket/private/sequences)
(provide sha256-bytes (internal-out %all-bytes %hexadecimal))

;; The bytes of a byte string, a string or what is left of a port.
(define (%all-bytes input)
  (cond [(input-port? input) (port->bytes input)]
        [(string? input) (string->utf8 input)]
        [else input]))

(define (%hexadecimal bytes)
  (string-append* (for/list ([byte (in-bytes bytes)])
                    (substring (number->string (+ 256 byte) 16) 1))))

;;; (sha256-bytes input [start] [end])
;;; The 32 bytes of the SHA-256 digest of some bytes, a string, or what is left of a port.
;;;   (bytes-ref (sha256-bytes #"abc") 0)  ; => 186
(define (sha256-bytes input [start 0] [end #f])
  (let ([bytes (%all-bytes input)])
    (%sha256 (subbytes bytes start (or end (bytes-length bytes))))))
