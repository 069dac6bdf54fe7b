;;;; A backtracking parser for an ambiguous grammar. Each rule takes the words that are left, and
;;;; gives a tree and the words after it. `amb` tries each way to go on.

(define ((word-of . known) words)
  (assume (and (pair? words) (memq (car words) known)))
  (values (car words) (cdr words)))

(define ((in-sequence first second) words)
  (let*-values ([(left words) (first words)]
                [(right words) (second words)])
    (values (list left right) words)))

;; A head, and any number of modifiers after it.
(define ((modified head modifier) words)
  (let-values ([(tree words) (head words)])
    (let extend ([tree tree] [words words])
      (amb (values tree words)
           (let-values ([(extra words) (modifier words)])
             (extend (list tree extra) words))))))

(define simple-noun-phrase (in-sequence (word-of 'the 'a) (word-of 'cook 'fish 'net)))
(define (noun-phrase words) ((modified simple-noun-phrase phrase) words))
(define phrase (in-sequence (word-of 'with 'in) noun-phrase))
(define verb-phrase (modified (in-sequence (word-of 'caught 'saw) noun-phrase) phrase))
(define sentence (in-sequence noun-phrase verb-phrase))

(define (parses words)
  (all-solutions
    (let-values ([(tree rest) (sentence words)])
      (assume (null? rest))
      tree)))

(for-each writeln (parses '(the cook caught a fish with a net)))
(writeln (parses '(the cook caught)))
