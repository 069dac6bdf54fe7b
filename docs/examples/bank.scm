;;;; Bank transfers. A transfer that fails leaves no trace, and one that another overtakes runs
;;;; again.

(define savings (make-tvar 100))
(define current (make-tvar 0))

(define (report) (printf "savings ~a, current ~a\n" (tvar-ref savings) (tvar-ref current)))

(define (add! account amount)
  (let ([balance (+ (tvar-ref account) amount)])
    (when (negative? balance) (error "not enough money for" (- amount)))
    (tvar-set! account balance)))

(define (transfer! from to amount)
  (try (transaction
         (printf "trying to move ~a\n" amount)
         (add! to amount)
         (thread-yield)
         (add! from (- amount)))
       (catch (exn:fail? e) (printf "rolled back: ~a\n" (exn-message e)))))

;; The deposit is undone when the withdrawal raises.
(with-threads (transfer! savings current 500))
(report)

;; Both read the same balance, so the second to finish runs again.
(with-threads
  (fork (lambda () (transfer! savings current 30)))
  (transfer! savings current 50))
(report)
