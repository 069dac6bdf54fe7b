#lang racket
;; and, or, not, ?, app and == combine patterns with tests.
(match '(1 2) [(and whole (list a _)) (list whole a)])
(for/list ([v '((a 1) (2 b) 3)]) (match v [(or (list 'a n) (list n 'b)) n] [(not (list _ _)) 'atom]))
(match 4 [(? odd?) 'odd] [(? number? (? even?) n) n])
(match "abc" [(app string-length 2) 'two] [(app string->list (list c _ ...)) c])
(match 7 [(app (lambda (n) (quotient/remainder n 2)) q r) (list q r)])
(let ([x 2]) (list (match 2 [(== x) 'same] [_ 'other]) (match 2.0 [(== x =) 'equal] [_ 'other])))
(match 1 [(or) 'never] [(and) 'always])
