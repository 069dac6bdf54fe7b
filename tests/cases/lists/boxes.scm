;; Boxes and mutable pairs.
(define b (box 1))
(set-box! b (+ (unbox b) 1))
(writeln (list b (box? b) (box? 1) (equal? b (box 2))))
(define m (mcons 1 (mcons 2 '())))
(set-mcar! m 0)
(set-mcdr! (mcdr m) 3)
(writeln (list m (mcar m) (mpair? m) (pair? m) (equal? (mcons 1 2) (mcons 1 2))))
(println m)
