;; Cancels each program at its first safe point, then at its second, and so on until it runs to its
;; end. Each time, every resource is closed once, and no child or descriptor is left.
(require sfcc/primitives)

(define closings '())
(define (resource)
  (let ([count (box 0)])
    (make-context-manager (lambda () (set! closings (cons count closings)))
                          (lambda () (thread-yield) (set-box! count (+ (unbox count) 1))))))

(define (descriptors) (length (directory-list "/dev/fd")))
(define (children)
  (let ([listing "/proc/thread-self/children"]) (if (file-exists? listing) (file->string listing) "")))

(define (cancel-everywhere name program)
  (program)
  (let ([usual (descriptors)])
    (let next ([point 0])
      (define cue (%cancellable-cue 'test))
      (set! closings '())
      (define ended? (handle cue (lambda (k) #f) (%cancel-after! cue point) (program) #t))
      (unless (and (andmap (lambda (count) (= (unbox count) 1)) closings)
                   (= (descriptors) usual)
                   (string=? (children) ""))
        (printf "~a at ~a: ~a, ~a descriptors more, children ~s\n"
                name point closings (- (descriptors) usual) (children)))
      (if ended?
          (printf "~a: ~a\n" name (if (> point 5) "sound at every point" "too short to tell"))
          (next (+ point 1))))))

(define (work) (for ([i 3]) (step i)))
(define step values)
(set! step (lambda (i) (void)))

(cancel-everywhere
 'guards
 (lambda ()
   (using ([a (resource)] [b (resource)])
     (with ([c (resource)]) (work))
     (with-defers (defer (using ([d (resource)]) (work))) (work))
     (try (using ([e (resource)]) (raise 'oops)) (catch e (work))))))

;; A continuation that is in flight is its owner's to close.
(define-effect ask)
(cancel-everywhere
 'suspensions
 (lambda ()
   (finishing
    (for ([x (coroutine (using ([a (resource)]) (yield 1) (yield 2)))]) (work))
    (handle-effects ([(ask) k (k 1)]) (using ([b (resource)]) (ask) (work)))
    (all-solutions (using ([c (resource)]) (amb 1 2) (work))))))

(define lock (make-semaphore 1))
(cancel-everywhere
 'threads
 (lambda ()
   (let ([channel (make-channel)] [ways (make-pseudo-random-generator)])
     (parameterize ([current-pseudo-random-generator ways])
       (random-seed 1)
       (with-threads
        (for ([i 3])
          (fork (lambda ()
                  (using ([a (resource)])
                    (call-with-semaphore lock (lambda () (for ([i (random 3)]) (thread-yield))))
                    (channel-put channel i)))))
        (race (using ([b (resource)]) (for ([i 3]) (channel-get channel)))
              (using ([c (resource)]) (with-timeout 1000 (sleep 1000)))))))))
(displayln (list (semaphore-try-wait? lock) (semaphore-try-wait? lock)))

(cancel-everywhere
 'sockets
 (lambda ()
   (using ([listener (tcp-listen 0 4 #t "127.0.0.1")])
     (let-values ([(host port . peer) (tcp-addresses listener #t)])
       (concurrently (using ([(in out) (tcp-accept listener)]) (read-line in))
                     (using ([(in out) (tcp-connect host port)]) (displayln "hello" out)))))))

(cancel-everywhere
 'children
 (lambda ()
   (using ([(child from to errors) (subprocess #f #f 'stdout "/bin/cat")])
     (displayln "hello" to)
     (flush-output to)
     (read-line from)
     (work))))
