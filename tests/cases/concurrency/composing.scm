;; Timeouts and threads inside and around the other forms.
(define-syntax-rule (show e)
  (writeln (try e
                (catch (exn:fail:timeout? x) 'timeout)
                (catch (sandbox-error? x) (sandbox-error-reason x))
                (catch (exn:fail? x) (exn-message x)))))
(define (spin) (spin))

;; Shows the body under the shortest timeout that lets it get as far as `(ready!)`.
(define ready? #f)
(define (ready!) (set! ready? #t))
(define-syntax-rule (show-timed body ...)
  (let attempt ([seconds 0.005])
    (set! ready? #f)
    (let ([said (with-output-to-string (lambda () (show (with-timeout seconds body ...))))])
      (if ready? (display said) (attempt (* 2 seconds))))))

;; A thread that never waits is stopped by a timeout outside its group.
(show-timed (race (on-finish (displayln "first") (sleep 60)) (begin (ready!) (spin))))
(show (with-timeout 0.01 (with-threads (channel-get (make-channel)))))
(show (with-threads (fork (lambda () (show (with-timeout 0.01 (channel-get (make-channel)))))) 'done))
(show (with-timeout 60 (with-threads (fork (lambda () (channel-get (make-channel)))) 'left-over)))
(show (with-timeout 0.01 (all-solutions (let loop () (amb 1 2) (loop)))))
(show (all-solutions (with-timeout 60 (amb 1 2))))
(show (with-timeout 0.01 (eval '(let-syntax ([m (lambda (form) (let spin () (spin)))]) (m)))))

;; Time goes on passing for a body that is suspended.
(define ticks (coroutine (with-timeout 0.01 (yield 1) (spin))))
(show (begin (ticks) (sleep 0.02) (ticks)))

;; A guard may set a timeout of its own. Neither a barrier nor a failing guard can undo one.
(show-timed (on-finish (show (with-timeout 0.02 (spin))) (ready!) (spin)))
(show-timed (barrier list (ready!) (spin)) (spin))
(show-timed (try (on-finish (raise 'guard) (ready!) (sleep 60)) (catch x x)) (sleep 60))

;; A timeout stops a guest, whose guards run. The guest's own timers and threads end with it.
(show-timed (sandbox '(on-finish (displayln "guest's guard") (ready!) (let spin () (spin)))
                     #:fuel #f #:bindings `((ready! . ,ready!))))
(show (with-timeout 0.01 (sandbox '(on-finish (let spin () (spin)) (sleep 60)) #:fuel #f)))
(show (sandbox '(try (with-timeout 0.001 (let spin () (spin))) (catch x 'inside))))
(show (sandbox '(begin (thread (lambda () (sleep 60) (displayln "outlived"))) (race 1 (sleep 9)))))
(show (concurrently (sandbox '(let-values ([(in out) (make-pipe 1)])
                                (thread (lambda () (write 'piped out) (close-port out)))
                                (read in)))))
(show (sandbox '(make-input-port 'code (lambda (buffer) eof) #f void)))
(for ([name '(tcp-connect tcp-listen subprocess system putenv current-directory)])
  (show (sandbox `(try ,name (catch (exn:fail:contract:variable? x) 'unbound)))))

;; A wait is no jump, and a channel operation in a group is one.
(show (with-threads (barrier (lambda (cue k f) 'stopped) (fork void) (sleep 0.001) 'slept)))
(show (with-threads (barrier (lambda (cue k f) 'stopped) (thread-yield))))

;; Turns go first in, first out across groups, and effects pass out of them.
(define-effect note)
(show (handle-effects ([(note x) k (cons x (k #f))] [#:return (v) '()])
        (with-threads
         (fork (lambda () (with-threads (note 'a1) (thread-yield) (note 'a2))))
         (fork (lambda () (note 'b1) (thread-yield) (note 'b2))))))

;; A cancelled thread has no value, and one that is in a guard finishes that first.
(show (with-threads
       (let* ([gate (make-channel)]
              [t (fork (lambda () (on-finish (begin (channel-get gate) (displayln "whole")) 1) (spin)))])
         (thread-yield)
         (fork (lambda () (channel-put gate #t)))
         (thread-cancel t)
         (thread-join t))))

;; While the program is busy elsewhere, a group waits for the threads that something can still wake.
(define ticker (thread (lambda () (while #t (sleep 1000)))))
(show (with-threads (let ([jobs (make-channel)])
                      (fork (lambda () (on-finish (displayln "left over") (while #t (channel-get jobs)))))
                      (channel-put jobs 'only)
                      'done)))
(show (let ([late (make-channel)])
        (thread (lambda () (sleep 0.01) (channel-put late "waited for")))
        (with-threads (fork (lambda () (displayln (channel-get late)))) 'done)))
(kill-thread ticker)

;; Nothing that is handed over is lost to a timeout.
(define channel (make-channel))
(thread (lambda () (for ([i 50]) (sleep 0.0005) (channel-put channel i))))
(show (for/sum ([i 50])
        (let again () (try (with-timeout 0.0005 (channel-get channel)) (catch (exn:fail:timeout? x) (again))))))
