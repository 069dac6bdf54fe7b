;; Changing a persistent table leaves the old one as it was.
(define t (hash 1 'a 2 'b))
(writeln
 (list (hash-set t 3 'c) (hash-remove t 1) (hash-set* t 1 'x 4 'y) (hash-update t 1 list) t))
(writeln (list (hash-keys t) (hash-values t) (hash-clear t) (immutable? t)))
(writeln (hash-map/copy t (lambda (key value) (values value key))))
(writeln (hash-union t (hash 2 'z) #:combine/key list))
(writeln (list (equal? t (make-immutable-hash '((2 . b) (1 . a)))) (equal? t (hash-copy t))))
(define big (foldl (lambda (n t) (hash-set t (list n) n)) (hash) (range 5000)))
(define small (foldl (lambda (n t) (hash-remove t (list n))) big (range 4999)))
(writeln (list (hash-count big) (hash-ref big '(1234)) small))
