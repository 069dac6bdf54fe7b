;; Procedures that make procedures.
(writeln (list (identity 1)
               ((const 2) 'a 'b)
               ((negate <) 1 2)
               ((thunk 1 2))
               ((thunk* 3) 'a)
               (void? (void 1))))
(writeln
 (list ((compose) 1) ((compose add1 *) 2 3) ((compose list values) 1 2) ((compose1 - add1 abs) -1)))
(writeln (list ((conjoin number? odd?) 3) ((disjoin string? symbol?) 1)))
(define (three a b c) (list a b c))
(writeln
 (list ((((curry three) 1) 2) 3) ((curry three 1) 2 3) (curry three 1 2 3) ((curry list 1) 2)))
(writeln (list (((curry +) 1) 2) ((curryr three 1 2) 3) (((curryr three 1) 2) 3)))
