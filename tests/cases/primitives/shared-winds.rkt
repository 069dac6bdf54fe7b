#lang racket
;; A jump between two points inside one dynamic-wind runs none of its thunks.
(define (wound name thunk)
  (dynamic-wind (lambda () (printf "(~a" name)) thunk (lambda () (printf "~a)" name))))
(writeln (with-output-to-string
          (lambda ()
            (wound 'a (lambda ()
                        (let ([k (wound 'b (lambda () (let/cc k k)))])
                          (when k (wound 'c (lambda () (k #f))))))))))
