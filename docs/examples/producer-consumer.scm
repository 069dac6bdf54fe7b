;;;; A producer and two workers on cooperative threads. The workers never stop by themselves: they
;;;; are discarded when the main thread is done, and their guards run then.

(define jobs (make-channel))
(define results (make-channel))

(define ((worker name))
  (on-finish (printf "~a goes home\n" name)
    (while #t
      (let ([n (channel-get jobs)])
        (channel-put results (list name n (* n n)))))))

(with-threads
  (fork (lambda () (for ([n (in-range 1 5)]) (channel-put jobs n))))
  (fork (worker 'first))
  (fork (worker 'second))
  (let ([all (for/list ([count 4]) (channel-get results))])
    (printf "the squares add up to ~a\n" (apply + (map third all)))))
