;; Every way to take memory meets the limit, which a guest cannot catch, and the host gets it back.
(include "outcome.scm")

(define held-by-host (make-vector 2000000 0))

(for-each (lambda (datum) (show-outcome datum #:memory 4000000))
          '((let grow ([all '()]) (grow (cons all all)))
            (let deeper () (+ 1 (deeper)))
            (try (make-vector 1000000) (catch e 'caught))
            (let retry ([all '()]) (retry (try (cons (make-string 10000) all) (catch e all))))
            (let double ([text "text"]) (double (string-append text text)))
            (let ([port (open-output-string)]) (let more () (display "some more text" port) (more)))
            (let more ([n 0] [all '()]) (more (+ n 1) (cons (string->symbol (number->string n)) all)))
            (let more ([all '()]) (more (cons (eval '(lambda () 1)) all)))
            (let ([items (range 1000)]) (let more ([all '()]) (more (cons (datum->syntax #f items) all))))
            (let () (define-syntax-rule (grow x ...) (grow x ... x ...)) (grow 1))
            (sandbox '(vector-length (make-vector 1000000)) #:memory 100000000)
            (begin (define kept (make-vector 300000)) (define more (make-vector 300000)) 'done)
            (for/sum ([i 100]) (vector-length (make-vector 100000)))))

(writeln (vector-length held-by-host))
