;; Hashing a table looks inside its values, and must still end when they lead back to it.
(define circle (make-hash))
(for ([i 500]) (hash-set! circle i circle))
(displayln (hash-ref (hash circle 'found) circle))
