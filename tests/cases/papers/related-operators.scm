;; Demko's section 7: other systems in terms of the calculus.
(writeln (let ([p (new-prompt)])
           (+ 2 (push-prompt p
                  (if (with-sub-cont p (lambda (k) (+ (push-sub-cont k #f) (push-sub-cont k #t)))) 3 4)))))
(writeln (% (* 2 (fcontrol 5)) (lambda (v k) (k (k v)))))
;; A capture followed by an abort is with-sub-cont.
(writeln (let ([p (new-cue)])
           (push-prompt p (+ 1 (capture p (lambda (k) (escape p (lambda () (k (k 0))))))))))
;; A throw from one catch leaves the whole try.
(writeln (try (try (throw 1) (catch (number? x) (throw 'second)) (catch (symbol? x) 'sibling))
              (catch x 'outside)))
