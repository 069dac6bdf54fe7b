;; Circular data is compared, hashed and written in finite time, and has no length.
(define (fails? thunk) (with-handlers ([exn:fail:contract? (const #t)]) (thunk) #f))
(define ring (circular-list 1 2))
(define longer (circular-list 1 2 1 2))
(writeln (list (list? ring) (equal? ring longer) (equal? ring (circular-list 1 2 1))))
(writeln (hash-ref (hash ring 'found) longer))
(writeln ring)
(writeln
 (map (lambda (use) (fails? (lambda () (use ring)))) (list length reverse last list->vector)))
(writeln (list (fails? (lambda () (memq 3 ring))) (fails? (lambda () (append ring '())))))
