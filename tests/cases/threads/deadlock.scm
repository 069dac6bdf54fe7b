;; The main program is told when nothing can ever wake it.
(define channel (make-channel))
(thread (lambda () (channel-get channel)))
(writeln (try (semaphore-wait (make-semaphore)) (catch (exn:fail? e) (exn-message e))))

;; Killing a thread runs no guard. The program closes what it held, once, at its end.
(define holder (thread (lambda () (on-finish (writeln 'closed) (sleep 100)))))
(sleep 0)
(kill-thread holder)
(kill-thread holder)
(define quitter (thread (lambda () (on-finish (writeln 'quit) (kill-thread (current-thread)) (writeln 'never)))))
(thread-wait quitter)

;; Sleeping works inside `with-threads`, and a sandbox pays for it.
(writeln (with-threads (fork (lambda () (sleep 0.01) (channel-put channel 'unseen))) (sleep 0.001) 'done))
(writeln (try (sandbox '(sleep 1000) #:fuel 10000) (catch e (sandbox-error-reason e))))
