;; Each reduction rule of Demko's calculus, section 6.
(define p (new-cue))
(define q (new-cue))
(define-syntax-rule (printed e) (with-output-to-string (lambda () e)))
;; ν gives a fresh prompt each time.
(writeln (eq? (new-cue) (new-cue)))
;; A value passes every kind of mark.
(writeln (handle p 'h (on-reentry (car 0) (on-escape (car 0) (barrier 'h 1)))))
;; F meets its delimiter, and passes the handler and the continuation.
(writeln (handle p 'h (suspend p (lambda (h k) (list h (k 1))))))
;; F floats out of each kind of frame, and takes the frame along.
(define (twice h k) (list (k -) (k +)))
(writeln (handle p #f ((suspend p twice) 5)))
(writeln (handle p #f (procedure? (suspend p twice))))
(writeln (handle p #f (handle (suspend p (lambda (h k) (k q))) list (escape q 1))))
(writeln (handle p #f (handle q (suspend p (lambda (h k) (k list))) (escape q 2))))
(writeln (handle p #f (handle q list (escape q (suspend p (lambda (h k) (k 3)))))))
(writeln (handle q 4 (handle p #f (suspend (suspend p (lambda (h k) (k q))) (lambda (h k) h)))))
(writeln (handle q 5 (handle p #f (suspend q (suspend p (lambda (h k) (k (lambda (h k) h))))))))
(writeln (handle p #f (barrier (suspend p (lambda (h k) (k (lambda (cue k f) 6)))) (abort q))))
;; Applying a continuation plugs in the expression, unevaluated.
(writeln (handle p #f (handle q list (suspend p (lambda (h k) (resume k (escape q 7)))))))
;; The exit guard runs as F passes, and the entry guard when the continuation is applied.
(writeln (printed (handle p (lambda (k) (display "handler ") (k 0))
                    (on-reentry (display "in") (on-escape (display "out ") (abort p))))))
;; A barrier receives the prompt, the continuation and the body.
(writeln (barrier (lambda (cue k f) (list (eq? cue p) (k 1) (f 'h 'k))) (+ 1 (suspend p list))))
