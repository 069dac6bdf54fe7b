;; SRFI 1's ways to cut and join lists.
(define-syntax results
  (syntax-rules () ((_ expression) (call-with-values (lambda () expression) list))))
(writeln (results (car+cdr '(1 . 2))))
(writeln (list (take-right '(1 2 . x) 1) (drop-right '(1 2 . x) 1) (take! (list 1 2 3) 2)))
(writeln (list (drop-right! (list 1 2 3) 2)
               (concatenate '((1) () (2 3)))
               (concatenate! (list (list 1) '(2)))))
(writeln (results (split-at! (list 1 2 3) 2)))
(define front (list 1))
(append! '() front '() (list 2))
(writeln
 (list front (reverse! (list 1 2)) (append-reverse '(2 1) '(3)) (append-reverse! (list 2 1) 3)))
(writeln (list (zip '(1 2 3) '(a b)) (unzip1 '((1 a) (2 b)))))
(writeln (results (unzip2 '((1 a) (2 b)))))
(writeln (results (unzip3 '((1 2 3)))))
(writeln (results (unzip4 '((1 2 3 4)))))
(writeln (results (unzip5 '((1 2 3 4 5)))))
