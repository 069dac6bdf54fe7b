;; Literals, calls, procedures, conditionals, assignment and inclusion.
(writeln (list 'a '#(a b) '(quote a) '"s" '1 #u8(1) #(1 x) #\a #true))
(writeln (list ((if #f + *) 3 4) ((lambda x x) 1 2) ((lambda (x y . z) z) 1 2 3 4)))
(writeln (let ((x 2)) (set! x (+ x 1)) (if '() x 'no)))
(writeln (let () (include "parts/included.scm") (Loud)))
(writeln (let () (include-ci "parts/included.scm") (loud)))
(writeln (let ((order '())) (list (set! order (cons 1 order)) (set! order (cons 2 order))) order))
