#lang racket
;; The decoders refuse what their formats do not allow.
(require json net/base64)
(define (parsed bytes) (with-handlers ([exn:fail? (λ (e) 'refused)]) (bytes->jsexpr bytes)))
(parsed #"\"a\377b\"")
(parsed #"[1,\302\2402]")
(map char->integer (string->list (parsed #"\"\357\277\275\"")))
(parsed #" [1,\t\r\n2]")
(base64-decode #"aGk=aGk=")
