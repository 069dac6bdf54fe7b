;; A clause that ends by resuming may run where the effect is performed. Nothing can tell.
(define-effect ask)
(define-effect tell)
(define where (make-parameter 'top))
(define-syntax-rule (show expression) (writeln expression))
(define (deep n thunk) (if (= n 0) (thunk) (+ 0 (deep (- n 1) thunk))))

;; It sees the fluids, marks, handlers and effects of the place outside its handler.
(show (parameterize ([where 'outside])
        (handle-effects ([(ask) k (k (where))])
          (parameterize ([where 'inside]) (list (ask) (where))))))
(show (with-continuation-mark 'm 1
        (list (handle-effects ([(ask) k (k (continuation-mark-set->list (current-continuation-marks) 'm))])
                (with-continuation-mark 'm 2 (list (ask) (continuation-mark-set-first #f 'm)))))))
(show (try (handle-effects ([(ask) k (k (car 0))]) (try (ask) (catch e 'inner))) (catch e 'outer)))
(show (handle-effects ([(ask) k (k 1)])
        (handle-effects ([(ask) k (k (+ 10 (ask)))])
          (handle-effects ([(ask) k (k (+ 100 (ask)))]) (list (ask) (ask))))))

;; It can fail and be resumed, be captured and resumed twice, fill the stack, and leave.
(show (try/resume (handle-effects ([(ask) k (k (+ 1 (car 0)))]) (parameterize ([where 'in]) (list (ask) (where))))
                  (k e) (k 41)))
(show (all-solutions
       (handle-effects ([(ask) k (k (amb 1 2))])
         (handle-effects ([(tell x) k (k (list x (ask)))])
           (parameterize ([where 'in]) (list (tell 'a) (where) (ask)))))))
(show (handle-effects ([(tell x) k (cons x (k 0))])
        (handle-effects ([(ask) k (tell 'first) (tell 'second) (k 'answer)]) (list (ask) (ask)))))
(show (handle-effects ([(ask) k (k (deep 9000 (lambda () (collect-garbage) 5)))])
        (parameterize ([where (list 'kept)]) (list (deep 10 ask) (where)))))
(show (list (let/ec leave (handle-effects ([(ask) k (k (leave (where)))]) (parameterize ([where 'in]) (ask))))
            (handle-effects ([(ask) k (k (where))]) (ask))))

;; Guards on the way run, and a barrier stops it.
(show (handle-effects ([(ask) k (display "clause ") (k 1)])
        (dynamic-wind (lambda () (display "in ")) ask (lambda () (display "out ")))))
(show (handle-effects ([(ask) k (k 1)]) (barrier (lambda (cue k jump) 'stopped) (ask))))
(show (handle-effects ([(ask) k 'dropped]) (on-abandon (display "abandoned ") (ask))))

;; Any number of values, and clauses that resume on only some paths.
(show (handle-effects ([(ask) k (k 1 2)] [(tell) k (k)])
        (list (call-with-values ask list) (call-with-values tell list))))
(show (handle-effects ([(tell x) k (if (< x 3) (k x) 'enough)]) (map tell '(1 2 3 4))))
(show (handle-effects ([(tell x) k (or (> x 2) (k x))]) (map tell '(1 2 3 4))))
(show (handle-effects ([(tell . xs) k (cond [(null? xs) (k 'none)] [else (let ([n (length xs)]) (k n))])])
        (list (tell) (tell 1 2 3 4 5 6))))
