;; A handler installed round a call to k catches what k's frames raise.
(writeln (try (reset (+ (shift k (try (k 0) (catch e 1))) (raise 'fail))) (catch e 2)))
;; Capturing in a loop takes no more handlers with it each time.
(writeln (reset (let loop ([n 0]) (if (= n 100000) n (loop (shift k (k (+ n 1))))))))
