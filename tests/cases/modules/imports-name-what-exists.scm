;; A library has its own names and no others.
(define (outcome form) (try (eval form (make-base-namespace)) 'accepted (catch e 'refused)))
(writeln (map outcome '((require (only-in racket/list shift)) (require (only-in racket/base first))
                        (import (only (rnrs base) display)) (import (srfi 1 nonsense))
                        (import (ice-9 nonsense)) (require (only-in sfcc %record)))))
(writeln (map outcome '((require (only-in racket/list first)) (require (only-in racket first))
                        (import (only (rnrs io simple) display)) (import (srfi :1 lists))
                        (import (only (scheme list) fold)) (require (only-in sfcc shift)))))
