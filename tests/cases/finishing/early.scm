;; A guard that runs early has its owner's fluids, and no jump or error of its goes further.
(define place (make-parameter 'program))
(define (drop! guard) ((coroutine (on-finish (guard) (yield)))) (void))

(parameterize ([place 'owner])
  (finishing
   (parameterize ([place 'opener])
     (drop! (lambda () (displayln (place))))
     (label out
       (drop! (lambda () (out) (displayln "not reached")))
       (drop! (lambda () (exit 3)))
       (try (begin (drop! (lambda () (raise 'lost))) (collect-garbage))
            (catch e (displayln "not caught here")))
       (displayln "goes on")))))

;; A guard that can still run keeps what it refers to.
(define (reader name) (coroutine (on-finish (displayln name) (yield) (yield))))
(let ([inner (reader 'inner)])
  (inner)
  (on-finish (begin (inner) (displayln "still open"))
    (collect-garbage)))

;; One that refers to its own coroutine does not keep itself.
(letrec ([self (coroutine (on-finish (displayln (coroutine? self)) (yield)))]) (self))
(collect-garbage)

;; A group of threads that is dropped is wound up.
((coroutine (with-threads (fork (lambda () (on-exit (displayln "sleeper") (sleep 1000))))
                          (thread-yield)
                          (yield))))
(collect-garbage)
(displayln "end")

;; Declining takes linear time.
(define (deep n) (if (= n 0) (raise 'bottom) (+ 1 (try (deep (- n 1)) (catch (string? e) 0)))))
(displayln (try/resume (deep 2000) (k e) (k 0)))
