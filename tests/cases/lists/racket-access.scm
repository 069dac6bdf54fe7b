;; Racket's ways to take parts of a list.
(define-syntax results
  (syntax-rules () ((_ expression) (call-with-values (lambda () expression) list))))
(define ten (range 1 11))
(writeln
 (map (lambda (get) (get ten)) (list first second third fourth fifth sixth seventh eighth ninth)))
(writeln
 (list (tenth ten) (rest '(1 2)) (last ten) (last-pair '(1 2 . 3)) (list* 1 2 '(3)) (list* 1)))
(writeln (list (empty? empty)
               (empty? ten)
               (cons? ten)
               null
               true
               false
               eof
               (false? #f)
               (xor 1 #f)
               (xor 1 2)))
(writeln (list (take ten 2) (drop ten 8) (take-right ten 2) (drop-right ten 8) (take '(1 . 2) 1)))
(writeln (results (split-at '(1 2 3) 1)))
(writeln (results (split-at-right '(1 2 3) 1)))
(writeln (results (splitf-at '(1 3 4 5) odd?)))
(writeln (list (takef '(1 3 4) odd?)
               (dropf '(1 3 4) odd?)
               (takef-right ten even?)
               (dropf-right '(1 2) even?)))
(writeln (list (list-set '(a b) 0 'z) (list-update '(1 2) 1 add1) (list-prefix? '(1 2) ten)))
