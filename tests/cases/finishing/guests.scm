;; A guest's obligations are met when it ends, on its own fuel and inside its barrier.
(define (guest datum . options)
  (writeln (try (apply sandbox datum options) (catch (sandbox-error? e) (sandbox-error-reason e)))))
(define (dropping guard) `((coroutine (on-finish ,guard (yield 0)))))

(guest `(begin ,(dropping '(displayln "closed")) 'value))
(guest `(begin ,(dropping '(displayln "closed after an error")) (car 1)))
(guest `(begin ,(dropping '(displayln "closed too")) ,(dropping '(car 1)) 'value))
(guest `(begin ,(dropping '(shift k (abort (new-cue)))) 'value))
(guest `(begin ,(dropping '(let spin () (spin))) 'value) #:fuel 100000)
(guest `(begin ,(dropping '(displayln "never")) (let spin () (spin))) #:fuel 100000)
(guest '(begin (thread (lambda () (on-finish (displayln "thread closed") (sleep 1000)))) (sleep 0) 1))

;; Not even the host's own `finishing`, resumed by the guest, can own one.
(define relay (coroutine (finishing (let loop () ((yield #f)) (loop)))))
(relay)
(guest `(begin (relay (lambda () ,(dropping '(displayln "closed by the guest")))) 'value)
       #:bindings `((relay . ,relay)))
(coroutine-close relay)

;; A guest's collection does not meet its host's.
((coroutine (on-finish (displayln "the host's") (yield))))
(guest '(begin (collect-garbage) 'collected))
