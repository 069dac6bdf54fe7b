;; Data nested a million deep is compared, hashed and written.
(define (nest wrap) (do ([i 0 (+ i 1)] [datum '() (wrap datum)]) ((= i 1000000) datum)))
(define (try wrap)
  (let ([a (nest wrap)] [b (nest wrap)])
    (list (equal? a b) (hash-ref (hash a 'found) b) (string-length (format "~s" a)))))
(writeln (try list))
(writeln (try vector))
