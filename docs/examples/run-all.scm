;; Runs shell commands side by side, a few at a time, and gives each a time limit.
;; A command that runs out of time is ended, with whatever it has started.

(define slots (make-semaphore 3))

(define (run command seconds)
  (using ([(child out in errors) (subprocess #f #f 'stdout "/bin/sh" "-c" command)])
    (close-port in)
    (with-timeout seconds
      (let ([output (port->string out)])
        (subprocess-wait child)
        (format "status ~a, said ~s" (subprocess-status child) output)))))

(define (outcome command seconds)
  (try (call-with-semaphore slots (lambda () (run command seconds)))
       (catch (exn:fail:timeout? late) (format "stopped after ~a s" seconds))))

(define jobs '(("echo one" 60) ("sleep 1000; echo two" 0.1) ("echo three >&2; exit 3" 60) ("true" 60)))

(with-threads
 (let ([threads (for/list ([job jobs]) (fork (lambda () (apply outcome job))))])
   (for ([job jobs] [thread threads])
     (printf "~a: ~a\n" (car job) (thread-join thread)))))
